/// Which pixel wins when the ideal line passes exactly between two.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Tie {
    /// Stay on the same row.
    #[default]
    Straight,
    /// Move to the next row.
    Diagonal,
    /// Take the smaller coordinate, so that A to B equals B to A.
    Symmetric,
}
