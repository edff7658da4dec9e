//! Real numbers as scaled integers.

use core::cmp::Ordering;
use core::ops::Add;

use super::Arithmetic;
use crate::cost::{self, Cost};
use crate::step::Shown;

/// A fixed-point number with 16 fraction bits in 64. A quotient is cut toward zero.
#[derive(Clone, Copy, Debug)]
pub struct Fixed(i64);

impl Fixed {
    const ONE: i64 = 1 << 16;
}

impl Add for Fixed {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }
}

impl Shown for Fixed {
    #[inline]
    fn shown(self) -> f64 {
        self.0 as f64 / Self::ONE as f64
    }
}

impl Arithmetic for Fixed {
    const ADD: Cost = cost::ADD;
    const MULTIPLY: Cost = cost::MULTIPLY;
    const DIVIDE: Cost = cost::DIVIDE;

    #[inline]
    fn whole(value: i64) -> Self {
        Self(value * Self::ONE)
    }

    #[inline]
    fn ratio(numerator: i64, denominator: i64) -> Self {
        Self(numerator * Self::ONE / denominator)
    }

    #[inline]
    fn times(self, factor: i64) -> Self {
        Self(self.0 * factor)
    }

    #[inline]
    fn cut(self) -> i64 {
        self.0 / Self::ONE
    }

    #[inline]
    fn against_halves(self, halves: i64) -> Ordering {
        self.0.cmp(&(halves * (Self::ONE / 2)))
    }
}
