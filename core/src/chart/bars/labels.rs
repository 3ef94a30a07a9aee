use super::{Arrangement, Bars, Placed, Source};
use crate::{
    canvas::{Canvas, Position, Rect, TextRole},
    shape::{Caption, Detail, Frame, Measured, Side},
    style::Hatch,
};

/// Where a bar's value is written. A label that has no room is left out.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum ValueLabels {
    /// Nowhere.
    #[default]
    Off,
    /// Past the bar's end, or failing that inside. In a stack, inside.
    Outside,
    /// Inside the bar's end, or failing that past it. In a stack, in the middle.
    Inside,
}

/// The point that is `distance` outside the middle of a side.
pub(super) fn beside(area: Rect, side: Side, distance: i32) -> Position {
    side.strip(area, distance, distance).center()
}

/// The anchor that puts a label just outside a side of `area`, or just inside it.
fn anchor(label: &Measured, area: Rect, side: Side, is_outside: bool) -> Position {
    let gap = label.height() / 4;
    let half = if side.is_vertical() {
        gap + (label.width() + 3) / 2
    } else {
        gap / 2 + (label.height() + 3) / 2
    };
    beside(area, side, if is_outside { half } else { -half })
}

/// The stretches of the scale of positions that earlier rows' labels have, in 1,024 parts.
struct Taken([u32; 32]);

impl Taken {
    fn any(&self, mut parts: core::ops::Range<usize>) -> bool {
        parts.any(|part| self.0[part / 32] >> (part % 32) & 1 == 1)
    }

    fn add(&mut self, parts: core::ops::Range<usize>) {
        parts.for_each(|part| self.0[part / 32] |= 1 << (part % 32));
    }
}

impl<S: Source> Bars<'_, S> {
    /// The side on which labels may leave the plot.
    pub(super) const fn open_side(&self) -> Side {
        if self.is_sideways { Side::Right } else { Side::Top }
    }

    fn is_stacked(&self) -> bool {
        matches!(self.source.arrangement(), Arrangement::Stacked | Arrangement::Shares)
    }

    /// The labels that are no broader than their bar's room, with their rows.
    fn captions(&self, frame: &Frame, line: i32, visit: &mut dyn FnMut(usize, &Placed, &str)) {
        if self.labels != ValueLabels::Off && frame.detail != Detail::Bare {
            self.placed(frame, &mut |bar, placed| {
                if placed.room >= line / 2 {
                    visit(bar.row, placed, &self.text(bar, self.scales(frame).1));
                }
            });
        }
    }

    fn fits(&self, label: &Measured, placed: &Placed) -> bool {
        placed.room
            >= if self.is_sideways { label.height() } else { label.width() + label.height() / 4 }
    }

    /// How far labels reach past the plot on its open side.
    pub(super) fn label_reach(&self, frame: &Frame, canvas: &dyn Canvas) -> i32 {
        let (side, mut reach) = (self.open_side(), 0);
        if self.labels == ValueLabels::Outside && !self.is_stacked() {
            self.captions(
                frame,
                canvas.font_metrics(TextRole::Label).height,
                &mut |_, placed, text| {
                    let label = Caption::new(text, frame.theme.text()).measure(canvas);
                    if placed.tip == side && !placed.is_cut && self.fits(&label, placed) {
                        let area = label.area(anchor(&label, placed.area, side, true));
                        reach = reach.max(side.distance(frame.plot, area));
                    }
                },
            );
        }
        reach
    }

    /// Where a label goes, and whether that is on its bar.
    fn site(&self, label: &Measured, placed: &Placed, limits: Rect) -> Option<(Position, bool)> {
        let Placed { area, tip, foot, .. } = *placed;
        let inside = (anchor(label, area, tip, false), true);
        let outside = (anchor(label, area, tip, true), false);
        let sites = match self.labels {
            _ if self.is_stacked() => [Some((area.center(), true)), None, None],
            ValueLabels::Inside => [Some(inside), Some(outside), None],
            // Behind the baseline is free, unless the other of a pair is there.
            _ => {
                let is_free = self.source.arrangement() != Arrangement::Paired;
                [
                    Some(outside),
                    Some(inside),
                    is_free.then(|| (anchor(label, area, foot, true), false)),
                ]
            }
        };
        sites.into_iter().flatten().find(|&(at, is_inside)| {
            let text = label.area(at);
            limits.holds(text) && if is_inside { area.holds(text) } else { !placed.is_cut }
        })
    }

    pub(super) fn draw_labels(&self, frame: &Frame, canvas: &mut dyn Canvas) {
        let (plot, theme) = (frame.plot, frame.theme);
        let limits = self
            .open_side()
            .moved(plot, self.label_reach(frame, canvas))
            .intersection(frame.bounds);
        let parts = |area: Rect| {
            let (from, to, length) = match self.is_sideways {
                true => (area.top - plot.top, area.bottom - plot.top, plot.height()),
                false => (area.left - plot.left, area.right - plot.left, plot.width()),
            };
            let part = |pixel: i32| (pixel.clamp(0, length) * 1024 / length.max(1)) as usize;
            part(from)..part(to)
        };
        let (mut taken, mut latest) = (Taken([0; 32]), None::<(usize, Rect)>);
        self.captions(
            frame,
            canvas.font_metrics(TextRole::Label).height,
            &mut |row, placed, text| {
                if let Some((_, area)) = latest.take_if(|(earlier, _)| *earlier != row) {
                    taken.add(parts(area));
                }
                let caption = Caption::new(text, theme.text());
                let mut label = caption.measure(canvas);
                let site = self.site(&label, placed, limits).filter(|_| self.fits(&label, placed));
                let Some((at, is_inside)) = site else { return };
                let area = label.area(at);
                if taken.any(parts(area)) || latest.is_some_and(|(_, other)| other == area) {
                    return;
                }
                if !self.is_stacked() && latest.is_some_and(|(_, other)| other.overlaps(area)) {
                    return;
                }
                latest = Some((row, latest.map_or(area, |(_, other)| other.union(area))));
                if is_inside && placed.fill.hatch == Hatch::Solid {
                    let color = placed.fill.color.over(theme.background());
                    label = caption.color(color.readable_text()).measure(canvas);
                    canvas.set_backdrop(color);
                } else if is_inside || theme.is_patterned() {
                    canvas.fill_rect(area, theme.background().into());
                }
                label.draw(canvas, at);
                canvas.set_backdrop(theme.background());
            },
        );
    }
}
