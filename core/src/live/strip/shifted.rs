//! Updates for a display that moves whole columns by itself.

use embedded_graphics::{draw_target::DrawTarget, pixelcolor::Rgb888, primitives::Rectangle};

use super::{StripChart, update::Replaced};
use crate::{
    DrawError,
    canvas::{DisplaySurface, Surface},
    scale::Sample,
};

impl<T: Sample, const COLUMNS: usize, const TRACES: usize> StripChart<'_, T, COLUMNS, TRACES> {
    /// Like [`update`](Self::update), for a display that can move whole columns by itself. This is
    /// what `plotlet_embedded::HardwareScroll` is built on.
    ///
    /// Before anything is drawn, `shift` is given the plot's area and a count below its width. It
    /// must move the plot's columns, over the display's whole height, that far to the left, and
    /// bring those that leave back in on the right. The X axis then has no labels.
    ///
    /// It is given `None` if something in those columns must stay in place, and the update is then
    /// an ordinary one. Call [`invalidate`](Self::invalidate) when changing between the two methods.
    ///
    /// # Errors
    ///
    /// As for [`update`](Self::update). An error from `shift` counts as the display's.
    #[doc(hidden)]
    pub fn update_shifted<D>(
        &mut self,
        display: &mut D,
        shift: impl FnOnce(&mut D, Option<(Rectangle, u32)>) -> Result<(), D::Error>,
    ) -> Result<(), DrawError<D::Error>>
    where
        D: DrawTarget<Color: From<Rgb888>>,
    {
        let (area, height) = (self.config.settings.area, display.bounding_box().size.height);
        let surface = DisplaySurface::new(display, area);
        let (mut old, monochrome) = (Replaced::nothing(self.frame), surface.is_monochrome());
        self.prepare(&mut old, surface.bounds(), monochrome)?;

        let plot = self.plot_area().filter(|_| !monochrome && self.can_shift(height));
        let movement = plot.map(|plot| (plot, self.shift_picture(&mut old)));
        if let Err(error) = shift(display, movement) {
            return self.finish(Err(error));
        }
        // What has changed in the moved picture is what changes in a sweep with no gap.
        let sweep = self.config.settings.sweep;
        self.config.settings.sweep |= movement.is_some_and(|(_, columns)| columns > 0);
        let mut surface = DisplaySurface::new(display, area);
        self.send(&old, monochrome, &mut surface);
        self.config.settings.sweep = sweep;
        self.finish(surface.finish())
    }

    /// Whether the plot's columns are the chart's alone, and all in them may travel with the data.
    fn can_shift(&self, display_height: u32) -> bool {
        let (config, bounds, plot) = (&self.config, self.shown.bounds, self.shown.layout.plot);
        let has_fixed_pattern = config.settings.theme.is_patterned()
            || config.thresholds.iter().any(|threshold| threshold.to.is_none());
        !(config.settings.sweep || config.header.is_some() || has_fixed_pattern || plot.is_empty())
            && bounds.height() as u32 == display_height
            && plot.intersection(bounds) == plot
    }

    /// Moves the old picture as far as the strip has travelled, and returns how far that is.
    fn shift_picture(&mut self, old: &mut Replaced) -> u32 {
        let (shown, width) = (&mut self.shown, self.frame.width);
        shown.layout.x.label_width = 0;
        if !self.timeline.timed {
            shown.x_ticks.xs.clear();
        }
        let columns = self.frame.travel.wrapping_sub(old.frame.travel);
        if self.invalid || old.rescaled || columns >= width as u32 {
            return 0;
        }
        old.frame.tip_x -= columns as i32;
        let left = shown.layout.plot.left;
        for x in old.x_ticks.iter_mut().flat_map(|ticks| &mut ticks.xs) {
            *x = (left + (i32::from(*x) - left - columns as i32).rem_euclid(width.max(1))) as i16;
        }
        old.x_ticks.take_if(|ticks| ticks.xs == shown.x_ticks.xs);
        columns
    }
}
