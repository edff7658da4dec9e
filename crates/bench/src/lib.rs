//! Rasterlab's drawing path beside other rasterizers: the same shapes into the same buffer.

mod entrants;
mod rules;
// Clippy runs natively, and is to see this too.
#[cfg(any(target_arch = "wasm32", clippy))]
mod wasm;
mod workloads;

use std::ops::Range;

pub use entrants::{ENTRANTS, Entrant};
pub use rules::Rule;
use workloads::Shape;
pub use workloads::{Kind, Workload, workloads};

/// The width and the height of the buffer.
pub const SIZE: i32 = 512;

/// RGBA pixels, row by row.
pub type Buffer = [u32; (SIZE * SIZE) as usize];

/// A buffer with nothing drawn.
pub fn blank() -> Box<Buffer> {
    vec![0; (SIZE * SIZE) as usize].try_into().expect("the length is that of a buffer")
}

/// Shapes are checked a few at a time, so that they cannot paint over each other's faults.
pub const BATCH: usize = 50;

/// Whether `buffer` holds just these shapes of `workload`, as `rule` draws them.
pub fn matches(buffer: &Buffer, workload: &Workload, shapes: Range<usize>, rule: Rule) -> bool {
    let mut expected = blank();
    for shape in &workload.shapes[shapes] {
        rule.indices(shape, |index| expected[index] = shape.colour);
    }
    // In wasm, `==` would compare byte by byte and take most of the benchmark's time.
    buffer.iter().zip(expected.iter()).all(|(found, expected)| found == expected)
}

/// Whether `entrant` draws all of `workload` as its own rule says. `None` if it does not take part.
pub fn check(entrant: &Entrant, workload: &Workload) -> Option<bool> {
    let (draw, rule) = entrant.for_kind(workload.kind)?;
    let count = workload.shapes.len();
    Some((0..count).step_by(BATCH).all(|first| {
        let (mut buffer, shapes) = (blank(), first..count.min(first + BATCH));
        draw(&mut buffer, workload, shapes.clone());
        matches(&buffer, workload, shapes, rule)
    }))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_entrant_draws_by_its_own_rule() {
        for workload in workloads() {
            for entrant in ENTRANTS {
                let verdict = check(entrant, &workload);
                assert_ne!(verdict, Some(false), "{} on {}", entrant.name, workload.name);
            }
        }
    }

    #[test]
    fn the_check_tells_tie_rules_apart() {
        let (short, mut buffer) = (&workloads()[0], blank());
        let (draw, rule) = ENTRANTS[0].for_kind(short.kind).unwrap();
        draw(&mut buffer, short, 0..BATCH);
        assert!(matches(&buffer, short, 0..BATCH, rule));
        assert!(!matches(&buffer, short, 0..BATCH, Rule::Diagonal));
    }
}
