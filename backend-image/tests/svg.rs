//! SVG output, read back with an XML parser.

use plotlet::{
    canvas::{Canvas, Fill, Position, Rect, Stroke, TextRole, TextStyle},
    prelude::*,
    shape::{Frame, Shape},
    style::Hatch,
};
use plotlet_image::Picture;
use roxmltree::{Document, Node};

const RED: Color = Color::hex(0xff0000);

struct Sketch<F>(F);

impl<F: Fn(&mut dyn Canvas)> Shape for Sketch<F> {
    fn draw(&self, _: &Frame, canvas: &mut dyn Canvas) -> Result<(), plotlet::Error> {
        self.0(canvas);
        Ok(())
    }
}

fn sketch(draw: impl Fn(&mut dyn Canvas)) -> String {
    Picture::new(&Sketch(draw), (100, 50)).without_background().to_svg().unwrap()
}

fn all<'a>(document: &'a Document, tag: &str) -> Vec<Node<'a, 'a>> {
    document.descendants().filter(|node| node.has_tag_name(tag)).collect()
}

/// One attribute of each element with this tag.
fn values(svg: &str, tag: &str, name: &str) -> Vec<String> {
    let document = Document::parse(svg).unwrap();
    all(&document, tag).iter().filter_map(|node| node.attribute(name)).map(String::from).collect()
}

fn at(x: f32, y: f32) -> Position {
    Position::new(x, y)
}

#[test]
fn the_size_is_fixed_or_left_to_the_page() {
    let chart = line(&[3, 1, 4]).axes();
    let picture = Picture::new(&chart, (300, 200)).density(2.0);
    assert_eq!(values(&picture.to_svg().unwrap(), "svg", "width"), ["300"]);
    let scalable = picture.scalable().to_svg().unwrap();
    assert!(values(&scalable, "svg", "width").is_empty());
    assert_eq!(values(&scalable, "svg", "viewBox"), ["0 0 300 200"]);
    let panel = picture.on_display("128x64:mono".parse().unwrap()).enlarged(3).to_svg().unwrap();
    assert_eq!(values(&panel, "svg", "width"), ["384"]);
    assert_eq!(values(&panel, "path", "fill"), ["#000000", "#ffffff"]);
}

#[test]
fn a_saved_file_holds_the_document_and_its_title() {
    let (chart, folder) = (line(&[3, 1, 4]).title("R&D <1>"), tempfile::tempdir().unwrap());
    plotlet_image::save(&chart, (300, 200), folder.path().join("a.SVG")).unwrap();
    let svg = std::fs::read_to_string(folder.path().join("a.SVG")).unwrap();
    assert_eq!(all(&Document::parse(&svg).unwrap(), "title")[0].text(), Some("R&D <1>"));
}

#[test]
fn text_stays_text() {
    let style = TextStyle::new(RED, TextRole::Label).angle(90);
    let svg = sketch(|canvas| {
        canvas.draw_text(" </text>  &\"']]>\0\u{1b}\u{ffff}", at(10.0, 40.0), style);
    });
    let document = Document::parse(&svg).unwrap();
    let [text] = all(&document, "text")[..] else { panic!("{svg}") };
    assert_eq!(text.text(), Some(" </text>  &\"']]>  \u{fffd}"));
    assert_eq!(text.attribute((roxmltree::NS_XML_URI, "space")), Some("preserve"));
    // At 11 pixels the ascent is 11 × 0.727 × 8/7 = 9, and it lies to the right of upright text.
    assert_eq!(text.attribute("transform"), Some("rotate(-90 19 40)"));
}

#[test]
fn lines_are_relative_broken_at_gaps_and_kept_near() {
    let svg = sketch(|canvas| {
        let stroke = Stroke::new(RED, 2.0).dash(Dash::Dashed);
        let gap = at(f32::NAN, 0.0);
        canvas
            .stroke_path(&[at(1.5, 2.0), at(2.0, 1.754), gap, at(5.0, 5.0), at(5.0, 9.0)], stroke);
        canvas.stroke_path(&[at(-f32::MAX, 7.0), at(f32::MAX, 7.0)], stroke);
    });
    assert_eq!(values(&svg, "path", "d"), ["M1.5 2l.5-.25M5 5v4M-4 7h108"]);
    assert_eq!(values(&svg, "path", "stroke-dasharray"), ["10 6"]);
}

#[test]
fn only_opaque_neighbours_merge() {
    let draw = |color: Color| {
        let rects = [Rect::sized(1, 2, 3, 4), Rect::new(90, 2, i32::MAX, 3)];
        sketch(|canvas| rects.iter().for_each(|&rect| canvas.fill_rect(rect, color.into())))
    };
    assert_eq!(values(&draw(RED), "path", "d"), ["M1 2h3v4h-3zM90 2h10v1h-10z"]);
    assert_eq!(values(&draw(RED.with_alpha(51)), "path", "d").len(), 2);
    assert_eq!(values(&draw(RED.with_alpha(51)), "g", "fill-opacity"), ["0.200"]);
}

#[test]
fn clips_and_hatches_are_defined_once() {
    let svg = sketch(|canvas| {
        canvas.set_clip(Rect::new(10, 10, 20, 30));
        for x in [10.0, 20.0, 70.0] {
            canvas.draw_marker(Marker::Circle, at(x, 15.0), 6.0, Fill::new(RED, Hatch::Rising));
        }
    });
    let url =
        |tag| values(&svg, tag, "id").iter().map(|id| format!("url(#{id})")).collect::<String>();
    assert_eq!(values(&svg, "g", "clip-path"), [url("clipPath")]);
    assert!(values(&svg, "path", "fill").contains(&url("pattern")));
    let data = values(&svg, "path", "d");
    assert!(data.contains(&"M10 10h10v20h-10z".into()));
    let disc = "a3 3 0 0 1 6 0 3 3 0 0 1-6 0z";
    assert_eq!(data.last(), Some(&format!("M7 15{disc}M17 15{disc}")));
}

#[test]
fn a_crowd_keeps_every_marker() {
    let svg = sketch(|canvas| {
        (0..6000).for_each(|_| canvas.draw_marker(Marker::Square, at(5.0, 6.0), 2.0, RED.into()));
    });
    assert_eq!(values(&svg, "marker", "id").len(), 1);
    assert_eq!(values(&svg, "path", "d")[1], format!("M0 0l5 6h0{}l-5-6", " 0".repeat(5998)));
}

#[test]
fn a_million_points_make_a_small_file() {
    let mut state = 1_u64;
    let mut noise = || {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (state >> 40) as f32
    };
    let [xs, ys]: [Vec<f32>; 2] = [0, 1].map(|_| (0..1_000_000).map(|_| noise()).collect());
    let bytes = |shape: &dyn Shape| Picture::new(shape, (800, 480)).to_svg().unwrap().len();
    let sizes =
        [bytes(&line(&ys).axes()), bytes(&area(&ys).axes()), bytes(&scatter((&xs, &ys)).axes())];
    println!("{sizes:?}");
    assert!(sizes[0] < 50_000 && sizes[1] < 100_000 && sizes[2] < 1_000_000, "{sizes:?}");
}

#[test]
fn pictures_share_no_id_and_each_always_has_the_same() {
    // All have the same clip, hatch and marker.
    let draw = |x: f32, salt| {
        let shape = Sketch(|canvas: &mut dyn Canvas| {
            canvas.set_clip(Rect::new(1, 1, 90, 40));
            canvas.fill_rect(Rect::new(1, 1, 9, 9), Fill::new(RED, Hatch::Dots));
            (0..5000).for_each(|_| canvas.draw_marker(Marker::Ring, at(x, 6.0), 4.0, RED.into()));
        });
        Picture::new(&shape, (100, 50)).id_salt(salt).to_svg().unwrap()
    };
    let mut seen = std::collections::BTreeSet::new();
    for (x, salt) in [(5.0, ""), (5.01, ""), (5.0, "\"copy")] {
        let svg = draw(x, salt);
        assert_eq!(svg, draw(x, salt));
        for id in ["clipPath", "pattern", "marker"].map(|tag| values(&svg, tag, "id").concat()) {
            assert!(svg.contains(&format!("url(#{id})")) && seen.insert(id));
        }
    }
}

#[test]
fn text_does_not_take_its_direction_from_the_page() {
    assert_eq!(values(&sketch(|_| {}), "svg", "direction"), ["ltr"]);
}
