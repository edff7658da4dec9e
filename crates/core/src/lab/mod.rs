//! The playground's own machinery. It is public for the binding crates only, and may change in
//! any release.
//!
//! Data flows one way: link → [`Scene`] → a [`Trace`] per pane → [`Comparison`] → pixel buffer.

mod algorithm;
mod check;
mod compare;
mod distance;
mod ideal;
mod link;
mod map;
mod marks;
mod options;
mod paint;
mod problems;
mod race;
mod registry;
mod replay;
mod run;
mod scene;
mod tally;
mod trace;
mod viewport;
mod work;

pub use crate::cost::Op;
pub use algorithm::{Info, Method, Pane, Picture, Visitor};
pub use check::{Change, Explanation, ListChange, Mismatch, Notation, Status, Verdict, WrongValue};
pub use compare::{Comparison, Reason};
pub use distance::Distances;
pub use ideal::{Bearing, Crossing};
pub use link::{Fault, Remark};
pub use map::{Counts, Heat, Map};
pub use marks::Mark;
pub use options::{Choice, Direction, FirstIndex, Number, Options, Setting, Slip, Symbol};
pub use paint::{Colour, Palette};
pub use race::{Entrant, Track};
pub use registry::Algorithm;
pub use run::Run;
pub use scene::{COORDINATE_LIMIT, PANE_KEYS, RADIUS_LIMIT, WINDOW_LIMIT};
pub use scene::{Kind, Level, Scene, Shape, Theme, Vertical, View};
pub use tally::Tally;
pub use trace::{Record, Trace};
pub use viewport::Viewport;
pub use work::{Entry, Excerpt, Flaw, Role, Unreadable, Work};
