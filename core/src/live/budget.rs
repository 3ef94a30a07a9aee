//! How much work one call may do.

/// How far an update with a budget has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use = "the display is not up to date until an update is `Done`"]
pub enum Progress {
    /// The display shows the chart as it is now.
    Done,
    /// More is left. Call again.
    Pending,
}

/// Work, counted in pixels sent.
pub(crate) struct Budget {
    left: u32,
    /// What a window is charged.
    window: u32,
    /// The most pixels in one window.
    most: u32,
    is_untouched: bool,
}

impl Budget {
    /// Even the least budget has room for a window with something in it.
    pub(crate) fn new(pixels: u32, window_cost: u16) -> Self {
        let left = pixels.max(1);
        Self {
            left,
            window: u32::from(window_cost).min(left / 2),
            most: u32::MAX,
            is_untouched: true,
        }
    }

    /// Any amount of work, in windows that fit a buffer.
    pub(crate) fn for_buffer(pixels: usize) -> Self {
        Self { most: pixels.try_into().unwrap_or(u32::MAX), ..Self::new(u32::MAX, 0) }
    }

    /// Pays for up to `count` steps of work that each cost `price`, and tells for how many.
    ///
    /// Work is only cut where a whole budget cannot pay for it. Otherwise it waits for the next.
    pub(crate) fn steps(&mut self, count: u32, price: u32) -> u32 {
        let count = match count.saturating_mul(price) <= self.left {
            true => count,
            false if self.is_untouched => (self.left / price.max(1)).max(1),
            false => 0,
        };
        self.spend(count.saturating_mul(price));
        count
    }

    /// How many of `wanted` pixels the next window may have: none, if so few that the window would
    /// cost more than they.
    pub(crate) fn room_for(&self, wanted: u32) -> u32 {
        let room = self.left.saturating_sub(self.window);
        if room < wanted.min(self.window) { 0 } else { room.min(wanted).min(self.most) }
    }

    pub(crate) fn spend_on_window(&mut self, pixels: u32) {
        self.spend(self.window + pixels);
    }

    fn spend(&mut self, pixels: u32) {
        self.left = self.left.saturating_sub(pixels);
        self.is_untouched &= pixels == 0;
    }
}
