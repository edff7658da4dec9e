//! The conventions on which courses and languages differ.

/// Declares an enum together with the names that links use for it. The default stands first.
macro_rules! choices {
    ($(#[$meta:meta])* $choice:ident {
        $(#[$first_meta:meta])* $first:ident = $first_name:literal,
        $($(#[$variant_meta:meta])* $variant:ident = $name:literal,)*
    }) => {
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
        $(#[$meta])*
        pub enum $choice {
            $(#[$first_meta])* #[default] $first,
            $($(#[$variant_meta])* $variant,)*
        }

        #[cfg(feature = "alloc")]
        impl $crate::lab::Choice for $choice {
            const ALL: &[Self] = &[Self::$first, $(Self::$variant),*];
            const NAMES: &[&str] = &[$first_name, $($name),*];

            fn name(self) -> &'static str {
                Self::NAMES[self as usize]
            }
        }
    };
}
pub(crate) use choices;

choices! {
    /// Which pixel wins when the ideal line passes exactly between two.
    #[non_exhaustive]
    Tie {
        /// Stay on the same row, as Foley et al. and most lecture code do.
        Straight = "straight",
        /// Move to the next row, as Hearn and Baker do.
        Diagonal = "diagonal",
        /// Take the smaller coordinate, so that A to B equals B to A.
        Symmetric = "symmetric",
    }
}

choices! {
    /// How a real coordinate becomes a whole one.
    #[non_exhaustive]
    Round {
        /// To the nearest, and a half toward +∞.
        HalfUp = "half-up",
        /// To the nearest, and a half away from zero, as in C and Rust.
        HalfAway = "half-away",
        /// To the nearest, and a half to the even neighbour, as in Python.
        HalfEven = "half-even",
        /// Always down.
        Floor = "floor",
        /// Add ½ and cut the fraction off, as textbook C does. Wrong below zero.
        Trunc = "trunc",
    }
}

choices! {
    /// How the equation of a line is written.
    #[non_exhaustive]
    Form {
        /// y = m·x + q
        Slope = "slope",
        /// y = y₀ + (x − x₀) / Δx · Δy
        TwoPoint = "two-point",
    }
}

choices! {
    /// The unit of the midpoint line's decision variable. The pixels are the same in both.
    #[non_exhaustive]
    Scale {
        /// F(M) itself, which can hold a half.
        Half = "half",
        /// 2·F(M), which is always whole.
        Double = "double",
    }
}

choices! {
    /// The midpoint circle's first decision value. The pixels are the same for both.
    #[non_exhaustive]
    Start {
        /// 1 − r
        Integer = "integer",
        /// 5/4 − r
        Exact = "exact",
    }
}
