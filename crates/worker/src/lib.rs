//! Binds the core to JavaScript.

use wasm_bindgen::prelude::*;

/// Sends a panic's message to the console.
#[wasm_bindgen(start)]
pub fn start() {
    console_error_panic_hook::set_once();
}
