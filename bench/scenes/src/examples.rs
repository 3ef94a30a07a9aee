//! The screens of `backend-embedded/examples`, each with its made-up signal.
//!
//! [`Demo`](crate::Demo) plays them, for the simulator, the page, the tests and the firmware.

/// The example `e-paper`.
#[path = "../../../backend-embedded/examples/e-paper"]
pub mod e_paper {
    mod screen;
    pub mod signal;
    pub use screen::*;
}

/// The example `oled`.
#[path = "../../../backend-embedded/examples/oled"]
pub mod oled {
    mod screen;
    pub mod signal;
    pub use screen::*;
}

/// The example `oled-charts`.
#[path = "../../../backend-embedded/examples/oled-charts"]
pub mod oled_charts {
    mod screen;
    pub mod signal;
    pub use screen::*;
}

/// The example `oscilloscope`.
#[path = "../../../backend-embedded/examples/oscilloscope"]
pub mod oscilloscope {
    mod screen;
    pub mod signal;
    pub use screen::*;
}

/// The example `process`.
#[path = "../../../backend-embedded/examples/process"]
pub mod process {
    mod screen;
    pub mod signal;
    pub use screen::*;
}

/// The example `weather-station`.
#[path = "../../../backend-embedded/examples/weather-station"]
pub mod weather_station {
    mod screen;
    pub mod signal;
    pub use screen::*;
}
