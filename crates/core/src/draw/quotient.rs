//! Exact division in fixed point, so that a walk divides once and then only adds.

use core::ops::{AddAssign, SubAssign};

use super::narrow;

/// A whole number below 2³² divided by one up to [`Self::LIMIT`].
///
/// Its whole part is exact. The unit is too large by at most 2⁻⁴⁸, so the quotient is too large by
/// less than 2⁻¹⁶, and no fraction with such a divisor lies that close under a whole number.
/// Past `LIMIT` it wraps, so that a walk may work out one value more than it uses.
#[derive(Clone, Copy)]
pub(super) struct Quotient(u64);

impl Quotient {
    const FRACTION_BITS: u32 = 48;

    /// The greatest divisor, and the greatest whole part.
    pub const LIMIT: u32 = (1 << 16) - 1;

    /// One over `divisor`, where 0 counts as 1.
    #[inline(always)]
    pub fn unit(divisor: u32) -> Self {
        debug_assert!(divisor <= Self::LIMIT);
        Self((1 << Self::FRACTION_BITS) / u64::from(divisor.max(1)) + 1)
    }

    #[inline(always)]
    pub fn times(self, factor: u32) -> Self {
        Self(self.0.wrapping_mul(factor.into()))
    }

    #[inline(always)]
    pub fn whole(self) -> u32 {
        narrow(self.0 >> Self::FRACTION_BITS)
    }
}

impl AddAssign for Quotient {
    #[inline(always)]
    fn add_assign(&mut self, other: Self) {
        self.0 = self.0.wrapping_add(other.0);
    }
}

impl SubAssign for Quotient {
    #[inline(always)]
    fn sub_assign(&mut self, other: Self) {
        self.0 = self.0.wrapping_sub(other.0);
    }
}
