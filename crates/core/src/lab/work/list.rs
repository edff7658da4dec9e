//! Reads pixels that stand under no header: pairs, tuples, JSON, or a program's `x=1 y=2`.

use alloc::string::String;
use alloc::vec::Vec;

use super::cells::{Separator, number, pixel};
use super::header::Heading;
use super::text::Line;
use super::tokens::{Token, tokens};
use super::{Flaw, Role, Unreadable, Work};
use crate::Pixel;

/// A printer of JSON spreads one pixel over no more lines than this.
const MOST_LINES_PER_PIXEL: usize = 8;

/// What one line holds.
#[derive(Default)]
struct Item {
    /// Each pixel, with the decision value that is labelled as such beside it.
    pixels: Vec<(Pixel, Option<f64>)>,
    /// Numbers beside a pixel in brackets, which say nothing of what they are.
    loose: Vec<f64>,
    is_numbered: bool,
    /// The first word that names no column.
    word: Option<String>,
    /// Whether it has values with other names, as a statement of the problem does.
    has_other_values: bool,
}

/// The roles of the first words met: a long list repeats the same few.
#[derive(Default)]
struct Labels(Vec<(String, Role)>);

impl Labels {
    const MOST: usize = 16;

    fn role(&mut self, word: &str) -> Role {
        let word = word.trim_end_matches(|mark: char| mark.is_ascii_digit());
        if let Some(&(_, role)) = self.0.iter().find(|(known, _)| known == word) {
            return role;
        }
        let role = Heading::of(word).role;
        self.0.extend((self.0.len() < Self::MOST).then(|| (word.into(), role)));
        role
    }
}

pub fn read(lines: &[Line<'_>]) -> Result<Work, Unreadable> {
    let mut work = Work { decisions: [Vec::new()].into(), ..Work::default() };
    let mut labels = Labels::default();
    let mut loose = Vec::new();
    let last = lines.iter().rposition(|line| line.has_digit() && !line.is_aside());
    let mut index = 0;
    while let Some(&line) = lines.get(index) {
        let spread = spread_pixel(&lines[index..]);
        index += spread.as_ref().map_or(1, |(_, count)| *count);
        let line = Line { text: spread.as_ref().map_or(line.text, |(text, _)| text), ..line };
        if line.text.chars().all(|mark| "([{}]),; \t".contains(mark)) {
            continue;
        }
        let is_footer =
            last.is_none_or(|last| line.number > lines[last].number && !looks_like_row(line));
        if line.is_aside() || is_footer {
            work.skip(line);
            continue;
        }
        let line = match after_statement(line).filter(|_| work.entries.is_empty()) {
            Some((statement, pixels)) => {
                work.skip(statement);
                pixels
            }
            None => line,
        };
        let item = item(line, &mut labels);
        if work.entries.is_empty() && is_title(line, &item, &lines[index..], &mut labels) {
            work.skip(line);
            continue;
        }
        let item = item?;
        work.has_steps |= item.is_numbered;
        if !item.loose.is_empty() {
            loose.push((work.entries.len(), line.excerpt(line.text), item.loose));
        }
        item.pixels.iter().for_each(|&(pixel, value)| work.push(pixel, line, &[value]));
    }

    // Of the numbers beside the pixels, those that count up are steps, and the others decisions.
    let counts_up = loose.first().is_some_and(|first| first.2[0] == 0.0 || first.2[0] == 1.0)
        && loose.windows(2).all(|rows| rows[1].2[0] == rows[0].2[0] + 1.0);
    work.has_steps |= counts_up;
    for (entry, place, numbers) in loose {
        match numbers[usize::from(counts_up)..] {
            [] => {}
            [value] if work.decisions[0][entry].is_none() => work.decisions[0][entry] = Some(value),
            _ => return Err(Unreadable { flaw: Flaw::NeedsHeader, place }),
        }
    }
    Ok(work)
}

/// Splits `From (0,0) to (8,3): (0,0) (1,0) …` at its colon.
fn after_statement(line: Line<'_>) -> Option<(Line<'_>, Line<'_>)> {
    let (statement, pixels) = line.text.split_once(':')?;
    let is_split = statement.starts_with(char::is_alphabetic)
        && statement.contains(')')
        && pixels.trim_start().starts_with(['(', '['])
        && !pixels.contains(':')
        && pixels.matches(['(', '[']).count() > 2;
    is_split.then_some((Line { text: statement, ..line }, Line { text: pixels, ..line }))
}

/// Whether words stand where a pixel's numbers would, as in `NaN,NaN`.
fn looks_like_row(line: Line<'_>) -> bool {
    line.text.split_once([',', ';', '\t']).is_some_and(|(first, second)| {
        [first, second].iter().all(|cell| !cell.trim().is_empty() && !cell.trim().contains(' '))
    })
}

/// Whether a pixel is left out or spoilt between others, as in `(0,0) … (a,b)`.
fn has_gap(tokens: &[Token<'_>]) -> bool {
    let from_first = tokens.iter().position(|token| matches!(token, Token::Pair(..)));
    tokens[from_first.unwrap_or(tokens.len())..].windows(3).any(|three| {
        matches!(
            three,
            [Token::Mark('.'), Token::Mark('.'), Token::Mark('.')]
                | [
                    Token::Mark('(' | '['),
                    Token::Word(_) | Token::Mark('?' | '_'),
                    Token::Mark(',' | ';')
                ]
        )
    })
}

/// Joins a bracket that holds one value a line, and says how many lines that took.
fn spread_pixel(lines: &[Line<'_>]) -> Option<(String, usize)> {
    if !lines[0].text.trim_end().ends_with(['[', '{', '(']) {
        return None;
    }
    let has_bracket = |line: &Line<'_>| line.text.contains(['[', '{', '(', ')', '}', ']']);
    let count = 2 + lines[1..].iter().take(MOST_LINES_PER_PIXEL).position(has_bracket)?;
    let is_one_value = |line: &Line<'_>| !line.text.trim().trim_end_matches(',').contains(',');
    let closes = lines[count - 1].text.trim_start().starts_with([']', '}', ')']);
    (closes && lines[1..count - 1].iter().all(is_one_value))
        .then(|| (lines[..count].iter().flat_map(|line| [line.text.trim(), " "]).collect(), count))
}

/// Whether a line above all pixels is a title, such as "Exercise 3" or "From (0,0) to (8,3)".
fn is_title(
    line: Line<'_>,
    item: &Result<Item, Unreadable>,
    below: &[Line<'_>],
    labels: &mut Labels,
) -> bool {
    let Ok(item) = item else {
        let mut tokens = tokens(line.text).into_iter().filter(|token| *token != Token::Mark(' '));
        let begins_as_pixel = match (tokens.next(), tokens.next()) {
            (Some(Token::Word(word)), Some(Token::Mark('=' | ':'))) => {
                matches!(labels.role(word), Role::X | Role::Y)
                    || tokens.any(|token| matches!(token, Token::Pair(..))) && below.is_empty()
            }
            (Some(Token::Word(word)), _) => {
                word.starts_with(|mark: char| mark.is_ascii_digit())
                    && line.text.contains([',', ';'])
            }
            (Some(Token::Ordinal), Some(Token::Word(_))) => false,
            (Some(Token::Mark(mark)), next) => {
                "([{,;".contains(mark) && !matches!(next, Some(Token::Word(_)))
            }
            _ => true,
        };
        return !line.has_digit()
            || (!begins_as_pixel && below.iter().any(|line| line.has_digit()));
    };
    let Some(word) = &item.word else { return false };
    let Some(&next) = below.iter().find(|line| line.has_digit()) else { return false };
    let is_alike = self::item(next, labels).is_ok_and(|next| next.word.as_ref() == Some(word));
    let names_shape = ["line", "circle", "ellipse", "cent"]
        .iter()
        .any(|name| line.text.to_ascii_lowercase().contains(name));
    let is_lone_pixel = item.pixels.len() == 1
        && line.text.contains(['(', '[', '='])
        && !item.has_other_values
        && !names_shape;
    !is_alike && !is_lone_pixel && item.pixels.len() <= 2
}

fn item(line: Line<'_>, labels: &mut Labels) -> Result<Item, Unreadable> {
    let mut item = Item::default();
    // Where a semicolon, a tab or quotes part two numbers, a comma begins a fraction.
    for (sign, mark) in [(';', b';'), ('\t', b'\t'), ('"', b',')] {
        if line.text.contains(sign)
            && let [x, y] = Separator::Mark(mark).split(line.text.trim())[..]
            && let (Some(x), Some(y), false) = (number(x), number(y), line.text.contains('='))
        {
            item.pixels.push((pixel(line, [x, y], line.text)?, None));
            return Ok(item);
        }
    }

    let (mut label, mut is_assigned) = (None, false);
    let (mut x, mut y, mut decision) = (None, None, None);
    // Each loose number, with the strongest separator before it.
    let (mut loose, mut separator) = (Vec::new(), ' ');
    let not_pixel = || line.refuse(Flaw::NotPixel, line.text);
    let tokens = tokens(line.text);
    if has_gap(&tokens) {
        return Err(not_pixel());
    }
    for token in tokens {
        match (token, label) {
            (Token::Word(word), _) => {
                let role = labels.role(word);
                if word.starts_with(|mark: char| !mark.is_alphabetic()) {
                    return Err(line.refuse(Flaw::NotNumber, word));
                }
                if role == Role::Unused {
                    item.word.get_or_insert_with(|| word.into());
                }
                (label, is_assigned) = (Some(role), false);
                continue;
            }
            (Token::Mark(mark), _) => {
                is_assigned |= mark == '=';
                if matches!(mark, ';' | '|' | '\t') || (mark == ',' && separator == ' ') {
                    separator = mark;
                } else if mark == ' ' && separator == ',' {
                    separator = '_';
                }
                continue;
            }
            (Token::Pair(coordinates, source), _) => {
                item.pixels.push((pixel(line, coordinates, source)?, decision.take()));
            }
            (Token::Ordinal, _) | (Token::Number(_), Some(Role::Step)) => item.is_numbered = true,
            (Token::Number(value), Some(Role::X)) if x.is_none() => x = Some(value),
            (Token::Number(value), Some(Role::Y)) if y.is_none() => y = Some(value),
            (Token::Number(_), Some(Role::X | Role::Y)) => return Err(not_pixel()),
            (Token::Number(value), Some(Role::Decision)) => match item.pixels.last_mut() {
                Some((_, beside @ None)) if decision.is_none() && x.or(y).is_none() => {
                    *beside = Some(value);
                }
                _ => decision = decision.or(Some(value)),
            },
            (Token::Number(_), Some(Role::Unused)) if is_assigned => item.has_other_values = true,
            (Token::Number(value), _) => loose.push((value, separator)),
        }
        (label, separator) = (None, ' ');
        if let (Some(across), Some(up)) = (x, y) {
            item.pixels.push((pixel(line, [across, up], line.text)?, decision.take()));
            (x, y) = (None, None);
        }
    }

    let is_unclosed = line.text.matches('(').count() > line.text.matches(')').count();
    if x.or(y).is_some() || (item.pixels.is_empty() && loose.len() < 2) {
        return Err(not_pixel());
    }
    if item.pixels.is_empty() {
        if !is_in_pairs(&loose) {
            return Err(line.refuse(Flaw::NeedsHeader, line.text));
        }
        for pair in loose.chunks(2) {
            item.pixels.push((pixel(line, [pair[0].0, pair[1].0], line.text)?, decision.take()));
        }
    } else if !loose.is_empty() {
        if item.pixels.len() > 1 || is_unclosed {
            return Err(not_pixel());
        }
        item.has_other_values = true;
        item.loose = loose.iter().map(|&(value, _)| value).collect();
    }
    Ok(item)
}

/// Whether one separator joins the numbers in twos and another parts the twos: `1,2 3,4`.
fn is_in_pairs(numbers: &[(f64, char)]) -> bool {
    let within = numbers[1].1;
    numbers.len().is_multiple_of(2)
        && numbers.chunks(2).all(|pair| pair[1].1 == within)
        && numbers.chunks(2).skip(1).all(|pair| pair[0].1 != within)
}
