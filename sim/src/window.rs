//! The simulated display on the desktop.

use embedded_graphics::geometry::{Point, Size};
use minifb::{Key, MouseButton, MouseMode, Scale, WindowOptions};
use plotlet_image::image::RgbImage;
use std::env;

pub(crate) struct Window {
    window: minifb::Window,
    /// Kept between frames, as some platforms go on reading it.
    pixels: Vec<u32>,
}

impl Window {
    /// Opens a window, if there is a screen to open it on.
    pub(crate) fn open(size: Size, display: &str) -> Option<Self> {
        let uses_x11 = cfg!(all(unix, not(target_os = "macos")));
        if uses_x11 && env::var_os("DISPLAY").is_none_or(|name| name.is_empty()) {
            return None;
        }
        let Size { width, height } = size;
        let scale = match width.max(height) {
            0..=200 => Scale::X4,
            201..=480 => Scale::X2,
            _ => Scale::X1,
        };
        let title = format!("plotlet {display} (Esc closes)");
        let options = WindowOptions { scale, ..WindowOptions::default() };
        let mut window = minifb::Window::new(&title, width as usize, height as usize, options)
            .inspect_err(|error| eprintln!("note: playing without a window: {error:?}"))
            .ok()?;
        window.set_target_fps(0);
        Some(Self { window, pixels: Vec::new() })
    }

    /// The display's pixel under the mouse, while its left button is down.
    pub(crate) fn finger(&self) -> Option<Point> {
        let (x, y) = self.window.get_mouse_pos(MouseMode::Clamp)?;
        self.window.get_mouse_down(MouseButton::Left).then_some(Point::new(x as i32, y as i32))
    }

    /// Shows `picture`. Returns false once the user has closed the window.
    pub(crate) fn show(&mut self, picture: &RgbImage) -> bool {
        self.pixels.clear();
        self.pixels.extend(picture.pixels().map(|p| u32::from_be_bytes([0, p[0], p[1], p[2]])));
        let (width, height) = (picture.width() as usize, picture.height() as usize);
        self.window.update_with_buffer(&self.pixels, width, height).is_ok()
            && self.window.is_open()
            && !self.window.is_key_down(Key::Escape)
    }
}
