//! What only the store counter can show. The pixels themselves are tested in `tests/draw.rs`.

extern crate std;

use std::vec;

use super::Canvas;
use crate::{Circle, Ellipse, Pixel};

/// Draws on a canvas that shows the whole shape, and on one that cuts it beside both axes.
#[track_caller]
fn assert_each_stored_once(shape: impl core::fmt::Debug, draw: impl Fn(&mut Canvas<'_, bool>)) {
    for (origin, size) in [(-50, 101), (-3, 30)] {
        let mut pixels = vec![false; size * size];
        let mut canvas = Canvas::new(&mut pixels, size).with_origin(Pixel::new(origin, origin));
        draw(&mut canvas);
        let stores = canvas.stores;
        assert_eq!(stores, pixels.iter().filter(|&&lit| lit).count(), "{shape:?} from {origin}");
    }
}

#[test]
fn no_pixel_is_stored_twice_at_axes_and_diagonals() {
    for radius in 0..=50 {
        let circle = Circle::new((0, 0), radius);
        assert_each_stored_once(circle, |canvas| canvas.circle(circle, true));
        for other in 0..=50 {
            let ellipse = Ellipse::new((0, 0), radius, other);
            assert_each_stored_once(ellipse, |canvas| canvas.ellipse(ellipse, true));
        }
    }
}
