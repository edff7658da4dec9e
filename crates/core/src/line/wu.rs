//! Wu's anti-aliased line: light both candidates, the nearer one more.
//!
//! The line is `remainder`/L of a pixel past the near candidate. That fraction goes to the far
//! one and the rest stays. The remainder is an integer, so the shares never drift.

use super::Axes;
use crate::cost::{ADD, FREE, REAL_DIVIDE, TEST};
use crate::sequence::counted;
use crate::{Branch, Line, Step, Steps};

/// Wu's line. Read each step's one or two pixels with [`Step::lit`].
#[inline]
pub fn wu(line: Line) -> impl Steps {
    let Axes { long, short, major, minor } = Axes::of(line);

    let mut near = line.start;
    let mut remainder = 0;
    let start = move || Step::start(near).with("share", 1);

    counted(start, long, move |_| {
        near += major;
        remainder += short;
        let carries = remainder >= long;
        if carries {
            remainder -= long;
            near += minor;
        }

        let far_share = remainder as f64 / long as f64;
        let near_share = (long - remainder) as f64 / long as f64;
        let cost = TEST + 2 * ADD + 2 * REAL_DIVIDE + if carries { ADD } else { FREE };
        let step = Step::new(Branch::Shared, near).with("share", near_share).costing(cost);
        if remainder == 0 {
            return step.case("whole");
        }
        Step { shares: Some([near_share, far_share]), ..step }
            .instead_of(near + minor)
            .with("rivalShare", far_share)
    })
}
