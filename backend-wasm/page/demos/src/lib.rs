//! What the page of live dashboards draws from Rust: the firmware's screens, and a custom shape.

mod firmware;
mod meter;
mod panel;

pub use firmware::Firmware;
pub use meter::draw_meter;

use wasm_bindgen::JsError;

fn thrown(cause: impl ToString) -> JsError {
    JsError::new(&cause.to_string())
}
