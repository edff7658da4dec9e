#![doc = include_str!("../README.md")]
#![cfg_attr(not(feature = "std"), no_std)]

mod choices;
mod draw;
mod shape;

pub use choices::Tie;
pub use draw::Canvas;
pub use shape::{Circle, Ellipse, Line, Pixel};
