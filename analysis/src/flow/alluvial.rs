use alloc::{format, string::String, vec::Vec};

use plotlet::{
    canvas::{Canvas, Position, Rect, Segment, Stroke, TextRole},
    scale::Value,
    shape::{
        Align, Caption, Detail, Emphasis, Frame, Inspector, Mark, Room, Series, Shape, Side, Symbol,
    },
    style::Hatch,
};

use super::{
    graph::{Graph, Node},
    layout::{lay_out, link_top},
};
use crate::{
    Error,
    series::paint::{Taken, bend, brief, is_hidden, look},
};

/// A Sankey diagram of links, each a source, a target and a size. Links between the same nodes add up.
/// One with an empty name, or whose size is zero or a gap, is left out. Each node is a series.
///
/// ```
/// use plotlet_analysis::flow::alluvial;
///
/// let chart = alluvial([("Solar", "Battery", 4.0), ("Solar", "Load", 6.0), ("Battery", "Load", 3.5)])?;
/// # Ok::<(), plotlet_analysis::Error>(())
/// ```
///
/// # Errors
///
/// If links make a cycle, a size is below zero, or there are over 2,000 nodes.
pub fn alluvial<'a>(
    links: impl IntoIterator<Item = (&'a str, &'a str, f64)>,
) -> Result<Alluvial, Error> {
    let mut flows =
        links.into_iter().map(|(source, target, size)| ([(0, source), (0, target)], size));
    let mut graph = Graph::new(&mut flows)?;
    graph.assign_columns()?;
    Ok(Alluvial::new(graph, Vec::new()))
}

/// An [`alluvial()`] diagram of rows that pass through steps. Each step has a title, and each row's
/// category. Without `sizes` the rows are counted. A row with an empty category is left out whole, so
/// that all that enters a node leaves it.
///
/// # Errors
///
/// If there are fewer than two steps, lengths differ, a size is below zero, or there are over 2,000 nodes.
pub fn alluvial_steps(steps: &[(&str, &[&str])], sizes: Option<&[f64]>) -> Result<Alluvial, Error> {
    let [(_, first), _, ..] = steps else {
        return Err(Error::TooFew { what: "steps", count: steps.len(), least: 2 });
    };
    let mut lengths = steps.iter().map(|(_, cells)| cells.len()).chain(sizes.map(<[_]>::len));
    if lengths.any(|length| length != first.len()) {
        return Err(Error::LengthsDiffer);
    }
    let rows =
        (0..first.len()).filter(|&row| steps.iter().all(|(_, cells)| !cells[row].is_empty()));
    let mut flows = rows.flat_map(|row| {
        let size = sizes.map_or(1.0, |sizes| sizes[row]);
        (1..steps.len())
            .map(move |step| ([step - 1, step].map(|step| (step, steps[step].1[row])), size))
    });
    Ok(Alluvial::new(
        Graph::new(&mut flows)?,
        steps.iter().map(|&(title, _)| title.into()).collect(),
    ))
}

/// Made by [`alluvial()`] and [`alluvial_steps`].
#[derive(Clone, Debug)]
#[must_use]
pub struct Alluvial {
    graph: Graph,
    titles: Vec<String>,
    /// The nodes by column, from the top down: the order of the series.
    order: Vec<usize>,
    /// Each node's series.
    series: Vec<usize>,
}

/// Where the columns are, in pixels.
struct Columns {
    plot: Rect,
    count: usize,
    width: i32,
    pitch: f32,
}

impl Columns {
    fn left(&self, column: usize) -> i32 {
        self.plot.left + libm::roundf(column as f32 * self.pitch) as i32
    }

    fn down(&self, fraction: f64) -> f32 {
        self.plot.top as f32 + fraction as f32 * self.plot.height() as f32
    }

    fn node(&self, node: &Node) -> Rect {
        let [top, bottom] = [node.top, node.top + node.height]
            .map(|fraction| libm::roundf(self.down(fraction)) as i32);
        let top = top.min(self.plot.bottom - 1);
        Rect::sized(self.left(node.column), top, self.width, (bottom - top).max(1))
    }
}

impl Alluvial {
    fn new(mut graph: Graph, titles: Vec<String>) -> Self {
        lay_out(&mut graph);
        let mut order = Vec::from_iter(0..graph.nodes.len());
        order.sort_by(|&a, &b| {
            let (a, b) = (&graph.nodes[a], &graph.nodes[b]);
            a.column.cmp(&b.column).then(a.top.total_cmp(&b.top))
        });
        let mut series = order.clone();
        order.iter().enumerate().for_each(|(index, &node)| series[node] = index);
        Self { graph, titles, order, series }
    }

    fn columns(&self, plot: Rect, canvas: &dyn Canvas) -> Columns {
        let count = self.graph.columns().max(2);
        let width = (plot.width() / count as i32 / 6).clamp(1, canvas.line_height());
        Columns { plot, count, width, pitch: (plot.width() - width) as f32 / (count - 1) as f32 }
    }

    /// A link's upper corners, and its thickness.
    fn ribbon(&self, columns: &Columns, index: usize) -> ([Position; 2], f32) {
        let link = &self.graph.links[index];
        let corners = [(0, columns.width), (1, 0)].map(|(end, width)| {
            let x = columns.left(self.graph.nodes[link.nodes[end]].column) + width;
            Position::new(x as f32, columns.down(link_top(&self.graph, index, end)))
        });
        (corners, link.height as f32 * columns.plot.height() as f32)
    }

    /// The row of a link's mark, in the series of its source. A node's own is 0.
    const fn row(link: usize) -> usize {
        link + 1
    }

    /// The links whose ends both show, the thickest first.
    fn shown_links(&self, frame: &Frame) -> Vec<usize> {
        let links = &self.graph.links;
        let shows = |&link: &usize| {
            links[link].nodes.iter().all(|&node| !is_hidden(frame, self.series[node], None))
        };
        let mut shown = Vec::from_iter((0..links.len()).filter(shows));
        shown.sort_by(|&a, &b| links[b].value.total_cmp(&links[a].value));
        shown
    }

    fn draw_link(&self, index: usize, columns: &Columns, frame: &Frame, canvas: &mut dyn Canvas) {
        let ([from, to], thickness) = self.ribbon(columns, index);
        let [source, target] = self.graph.links[index].nodes.map(|node| self.series[node]);
        // What flows into a highlighted node stands out with it.
        let color = match frame.emphasis(target, None) {
            Emphasis::Normal if frame.emphasis(source, None) == Emphasis::Dimmed => {
                frame.theme.series(frame.series + source).color
            }
            _ => look(frame, source, Some(Self::row(index))).color,
        };
        let percent = if frame.theme.is_patterned() { 25 } else { 42 };
        let color = color.with_alpha((u32::from(color.alpha()) * percent / 100) as u8);
        let lower = |at: Position, by: f32| Position::new(at.x, at.y + by);
        let edge = |by: f32, pen: &mut dyn FnMut(Segment)| {
            pen(Segment::Move(lower(from, by)));
            pen(bend(lower(from, by), lower(to, by)));
        };
        // A thin ribbon would vanish where it is steep.
        if thickness < 1.5 {
            let width = if canvas.is_smooth() { thickness.max(0.6) } else { 1.0 };
            let middle = |pen: &mut dyn FnMut(Segment)| edge(thickness / 2.0, pen);
            return canvas.stroke_path(&middle, Stroke::new(color, width));
        }
        let outline = |pen: &mut dyn FnMut(Segment)| {
            edge(0.0, pen);
            pen(Segment::Line(lower(to, thickness)));
            pen(bend(lower(to, thickness), lower(from, thickness)));
        };
        canvas.fill_path(&outline, color.into());
        if frame.theme.is_patterned() {
            canvas.stroke_path(&outline, Stroke::new(look(frame, source, None).color, 1.0));
        }
    }

    /// Names the greatest nodes first, each in the fullest form that has room on either side.
    fn draw_names(&self, columns: &Columns, frame: &Frame, canvas: &mut dyn Canvas) {
        let (line, nodes, plot) = (canvas.line_height(), &self.graph.nodes, frame.plot);
        let mut order = Vec::from_iter(
            (0..nodes.len()).filter(|&node| !is_hidden(frame, self.series[node], None)),
        );
        order.sort_by(|&a, &b| nodes[b].value.total_cmp(&nodes[a].value));
        let beyond = self.outer_room(frame, canvas);
        let mut taken =
            Taken::new(Side::Right.moved(plot, beyond).intersection(frame.bounds), canvas);
        order.iter().for_each(|&node| taken.block(columns.node(&nodes[node])));
        let pad = line / 4 + 1;
        let between = columns.pitch as i32 - columns.width - 2 * pad;
        let full = |node: &Node| format!("{} {}", node.name, brief(node.value));
        // Values are written for all nodes or for none.
        let fits = |node| canvas.text_width(&full(node), TextRole::Label) <= between * 3 / 4;
        let has_values = beyond == 0 && nodes.iter().all(fits);
        for index in order {
            let (node, area) = (&nodes[index], columns.node(&nodes[index]));
            let color = frame.tint(frame.theme.text(), self.series[index], None);
            let full = if has_values { full(node) } else { node.name.clone() };
            let is_outside = beyond > 0 && node.column + 1 == columns.count;
            let room = if is_outside { beyond - pad } else { between };
            let lines = if area.height() >= line * 3 / 2 { 2 } else { 1 };
            let mut sides = [(Align::Start, area.right + pad), (Align::End, area.left - pad)];
            sides.rotate_left(usize::from(beyond == 0 && 2 * node.column >= columns.count));
            let sides = &sides[..if is_outside { 1 } else { 2 }];
            let forms = [
                (&full, room, 1, false),
                (&node.name, room, lines, false),
                (&node.name, 2 * room, 1, false),
                (&node.name, room, 1, room >= 3 * line),
                (&node.name, room / 2, 1, room >= 8 * line),
            ];
            let mut places =
                forms.into_iter().flat_map(|form| sides.iter().map(move |&side| (form, side)));
            let place = places.find_map(|((text, width, lines, may_cut), (align, x))| {
                let caption = Caption::new(text, color).align(align, Align::Middle);
                let label = caption.within(width, lines).measure(canvas);
                let mut at = Position::new(x as f32, (area.top + area.bottom) as f32 / 2.0);
                let wanted = label.area(at);
                at.y +=
                    ((plot.top - wanted.top).max(0) - (wanted.bottom - plot.bottom).max(0)) as f32;
                ((may_cut || !label.is_shortened()) && taken.claim(&label, at))
                    .then_some((label, at))
            });
            if let Some((label, at)) = place {
                if !canvas.is_smooth() && frame.theme.is_patterned() {
                    canvas.fill_rect(label.area(at), frame.theme.background().into());
                } else if canvas.is_smooth() && !is_outside && area.height() < line / 2 {
                    // A thin ribbon would seem to strike the name out.
                    canvas
                        .fill_rect(label.area(at), frame.theme.background().with_alpha(150).into());
                }
                label.draw(canvas, at);
            }
        }
    }

    /// The room for the last column's names on the right, if they would crowd the column before.
    fn outer_room(&self, frame: &Frame, canvas: &dyn Canvas) -> i32 {
        let (count, width) = (self.graph.columns(), frame.bounds.width());
        let last = self.graph.nodes.iter().filter(|node| node.column + 1 == count);
        let widest =
            last.map(|node| canvas.text_width(&node.name, TextRole::Label)).max().unwrap_or(0);
        let is_crowded = count > 2 && widest * 2 * (count as i32 - 1) > width;
        let wanted = (widest + canvas.line_height() / 2).min(width * 3 / 10);
        if is_crowded && frame.detail < Detail::Bare { wanted } else { 0 }
    }

    fn title_height(&self, frame: &Frame, canvas: &dyn Canvas) -> i32 {
        let shows =
            frame.detail < Detail::Untitled && self.titles.iter().any(|title| !title.is_empty());
        if shows { canvas.line_height() * 4 / 3 } else { 0 }
    }

    fn draw_titles(&self, columns: &Columns, frame: &Frame, canvas: &mut dyn Canvas) {
        let (top, mut taken) =
            (frame.plot.top - self.title_height(frame, canvas), Taken::new(frame.bounds, canvas));
        for (column, title) in self.titles.iter().enumerate().filter(|_| top < frame.plot.top) {
            let (align, indent) = match column {
                0 => (Align::Start, 0),
                _ if column + 1 == self.titles.len() => (Align::End, columns.width),
                _ => (Align::Middle, columns.width / 2),
            };
            let caption = Caption::new(title, frame.theme.muted()).align(align, Align::Start);
            let label = caption.within(columns.pitch as i32 * 2 / 3, 1).measure(canvas);
            let at = Position::new((columns.left(column) + indent) as f32, top as f32);
            if taken.claim(&label, at) {
                label.draw(canvas, at);
            }
        }
    }
}

impl Shape for Alluvial {
    fn measure(&self, frame: &Frame, canvas: &dyn Canvas) -> Result<Room, plotlet::Error> {
        // Taking any room at all keeps the nodes off the picture's edges.
        let top = self.title_height(frame, canvas).max((frame.detail < Detail::Bare).into());
        Ok(Room::NONE.taking(Side::Top, top).taking(Side::Right, self.outer_room(frame, canvas)))
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), plotlet::Error> {
        let columns = self.columns(frame.plot, canvas);
        frame.clipped(canvas, 0, |canvas| {
            for link in self.shown_links(frame) {
                self.draw_link(link, &columns, frame, canvas);
            }
            for (node, &series) in self.graph.nodes.iter().zip(&self.series) {
                canvas.fill_rect(columns.node(node), look(frame, series, None).color.into());
            }
        });
        self.draw_names(&columns, frame, canvas);
        self.draw_titles(&columns, frame, canvas);
        Ok(())
    }

    fn series(&self, visit: &mut dyn FnMut(&Series)) {
        for &node in &self.order {
            // Names tell the nodes apart, and a hatch would not show on so narrow a bar.
            let mut series = Series::new(&self.graph.nodes[node].name, Symbol::Area);
            series.hatch = Some(Hatch::Solid);
            visit(&series);
        }
    }

    /// A node's mark covers its bar. A link's is named `source to target`, and covers its middle.
    fn inspect(
        &self,
        frame: &Frame,
        canvas: &dyn Canvas,
        inspector: &mut dyn Inspector,
    ) -> Result<(), plotlet::Error> {
        inspector.plot(frame);
        let (columns, Graph { nodes, links }) = (self.columns(frame.plot, canvas), &self.graph);
        let mut report = |node: usize, row, name: &str, value: f64, area: Rect| {
            let mut mark = Mark::new(frame, self.series[node], row, Value::GAP, value);
            let (x, y) = (area.left + area.right, area.top + area.bottom);
            mark.position = Position::new(x as f32 / 2.0, y as f32 / 2.0);
            inspector.mark(frame, &mark.named(name).covering(area));
        };
        for index in self.shown_links(frame) {
            let (([from, to], thickness), link) = (self.ribbon(&columns, index), &links[index]);
            let name = link.nodes.map(|node| nodes[node].name.as_str()).join(" to ");
            let (x, y) = (from.x.midpoint(to.x) as i32, from.y.midpoint(to.y));
            let area = Rect::sized(x - 1, y as i32, 2, (libm::roundf(thickness) as i32).max(1));
            report(link.nodes[0], Self::row(index), &name, link.value, area);
        }
        for (index, node) in nodes.iter().enumerate() {
            report(index, 0, &node.name, node.value, columns.node(node));
        }
        Ok(())
    }
}
