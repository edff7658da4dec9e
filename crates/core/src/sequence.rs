//! The loop that the algorithms share: a start, and then one step after another.

use core::mem::replace;

use crate::{Step, Steps};

/// The start, then `count` more steps. `next` is told how many of those are done.
#[inline(always)]
pub fn counted(
    start: impl Fn() -> Step + Copy,
    count: i64,
    mut next: impl FnMut(i64) -> Step + Copy,
) -> impl Steps {
    let mut done = 0;
    until_done(
        start,
        #[inline(always)]
        move || {
            if done == count {
                return None;
            }
            done += 1;
            Some(next(done - 1))
        },
    )
}

/// The start, then more steps until `next` gives none.
#[inline(always)]
pub fn until_done(
    start: impl Fn() -> Step + Copy,
    next: impl FnMut() -> Option<Step> + Copy,
) -> impl Steps {
    Sequence { start, next, has_started: false }
}

/// As `once_with(start).chain(from_fn(next))`, but cloned by one copy, where that takes code for
/// every captured variable. A start that is made when asked for needs no room either.
#[derive(Copy)]
struct Sequence<S, N> {
    start: S,
    next: N,
    has_started: bool,
}

impl<S: Copy, N: Copy> Clone for Sequence<S, N> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<S: Fn() -> Step, N: FnMut() -> Option<Step>> Iterator for Sequence<S, N> {
    type Item = Step;

    #[inline(always)]
    fn next(&mut self) -> Option<Step> {
        if replace(&mut self.has_started, true) { (self.next)() } else { Some((self.start)()) }
    }

    // These two keep the start out of the loop.

    #[inline(always)]
    fn fold<T, F: FnMut(T, Step) -> T>(mut self, mut total: T, mut add: F) -> T {
        if !self.has_started {
            total = add(total, (self.start)());
        }
        while let Some(step) = (self.next)() {
            total = add(total, step);
        }
        total
    }

    #[inline(always)]
    fn any<F: FnMut(Step) -> bool>(&mut self, mut is_wanted: F) -> bool {
        if !replace(&mut self.has_started, true) && is_wanted((self.start)()) {
            return true;
        }
        while let Some(step) = (self.next)() {
            if is_wanted(step) {
                return true;
            }
        }
        false
    }
}
