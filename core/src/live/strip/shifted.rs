//! Updates for a display that moves whole columns by itself.

use embedded_graphics::{draw_target::DrawTarget, pixelcolor::Rgb888, primitives::Rectangle};

use super::{
    chart::StripChart,
    painter::{FAR, plan_ends},
    send::next_window,
    view::View,
};
use crate::{DrawError, scale::Sample};

impl<T: Sample, const COLUMNS: usize, const TRACES: usize> StripChart<'_, T, COLUMNS, TRACES> {
    /// Like [`update`](Self::update), for a display that can move whole columns by itself. This is
    /// what `plotlet_embedded::HardwareScroll` is built on.
    ///
    /// Before anything is drawn, `shift` is given the plot's area and a count below its width. It
    /// must move the plot's columns, over the display's whole height, that far to the left, and
    /// bring those that leave back in on the right. It returns how far they have gone round in all,
    /// so that no window crosses the seam. With no count every pixel is about to be sent, and it may
    /// put the columns back in order. The X axis then has no labels.
    ///
    /// It is given `None` if something in those columns must stay in place, and the update is then
    /// an ordinary one. Call [`invalidate`](Self::invalidate) when changing between the two methods.
    ///
    /// # Errors
    ///
    /// As for [`update`](Self::update). An error from `shift` counts as the display's.
    #[doc(hidden)]
    pub fn update_turned<D>(
        &mut self,
        display: &mut D,
        shift: impl FnOnce(&mut D, Option<(Rectangle, Option<u32>)>) -> Result<u32, D::Error>,
    ) -> Result<(), DrawError<D::Error>>
    where
        D: DrawTarget<Color: From<Rgb888>>,
    {
        let (state, screen) = (&mut self.state, display.bounding_box());
        state.meet::<D::Color>(screen);
        state.is_behind = true;
        state.stages.ends = Some(plan_ends);
        let unknown = state.begin(&mut self.lanes)?.unwrap_or(FAR);
        let (view, timed) = (&mut state.view, state.history.timeline.timed);
        // The display cannot go on turning other columns.
        let unknown = if view.replaced.left.is_some() { 0 } else { unknown };

        let plot = view.plot_area().filter(|_| view.can_shift(screen.size.height));
        let movement =
            plot.map(|plot| (plot, Some(view.shift(unknown, timed)).filter(|_| unknown > 0)));
        let turn = shift(display, movement)
            .inspect_err(|_| view.invalid = true)
            .map_err(DrawError::Display)?;
        if turn > 0 {
            let plot = view.shown.layout.plot;
            state.pass.seams = [plot.left, plot.right.saturating_sub_unsigned(turn), plot.right];
        }
        self.send(display, Some(unknown), next_window)
    }

    /// [`update_turned`](Self::update_turned) for a `shift` that does not tell how far the columns
    /// have gone round, so that some windows may straddle the seam. `plotlet-embedded` 0.1 calls it.
    ///
    /// # Errors
    ///
    /// As for [`update_turned`](Self::update_turned).
    #[doc(hidden)]
    pub fn update_shifted<D>(
        &mut self,
        display: &mut D,
        shift: impl FnOnce(&mut D, Option<(Rectangle, u32)>) -> Result<(), D::Error>,
    ) -> Result<(), DrawError<D::Error>>
    where
        D: DrawTarget<Color: From<Rgb888>>,
    {
        self.update_turned(display, |display, movement| {
            shift(display, movement.map(|(plot, columns)| (plot, columns.unwrap_or(0)))).map(|()| 0)
        })
    }
}

impl<T: Sample> View<'_, T> {
    /// Whether the plot's columns are the chart's alone, and all in them may travel with the data.
    fn can_shift(&self, display_height: u32) -> bool {
        let (config, bounds, plot) = (&self.config, self.shown.bounds, self.shown.layout.plot);
        let has_fixed_pattern = self.theme.is_patterned()
            || config.thresholds.iter().any(|threshold| threshold.is_line());
        !(config.settings.sweep || config.heading.is_some() || has_fixed_pattern || plot.is_empty())
            && bounds.height() as u32 == display_height
            && plot.intersection(bounds) == plot
    }

    /// Moves the old picture as far as the strip has travelled, and returns how far that is.
    fn shift(&mut self, unknown: i32, timed: bool) -> u32 {
        let (shown, old) = (&mut self.shown, &mut self.replaced);
        let width = shown.frame.width;
        shown.layout.x.label_width = 0;
        if !timed {
            shown.x_ticks.xs.clear();
        }
        let columns = shown.frame.travel.wrapping_sub(old.frame.travel);
        if unknown < FAR || old.is_rescaled || columns >= width as u32 {
            return 0;
        }
        old.frame.tip_x -= columns as i32;
        let left = shown.layout.plot.left;
        for x in &mut old.x_ticks.xs {
            *x = (left + (i32::from(*x) - left - columns as i32).rem_euclid(width.max(1))) as i16;
        }
        old.x_axis &= old.x_ticks.xs != shown.x_ticks.xs;
        old.is_wide = old.y_axis || old.x_axis;
        columns
    }
}
