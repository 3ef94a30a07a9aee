//! Similarity maps: against scikit-learn, values worked out independently, and awkward data.

use embedded_graphics::{geometry::Size, mock_display::MockDisplay, pixelcolor::Rgb888};
use plotlet::{
    canvas::{DisplaySurface, PixelFont, Position, Raster, Rect},
    prelude::*,
    shape::{Frame, Inspector, Layout, Mark},
};
use plotlet_analysis::{
    Error,
    similarity::{Measurements, Method, SimilarityMap, similarity_map, trustworthiness},
};
use plotlet_tests::{Rng, Sketch, ask_reference};

const METHODS: [Method; 3] = [Method::pca(), Method::force(), Method::tsne().iterations(400)];

fn measurements(columns: &[impl AsRef<[f64]>]) -> Result<Measurements, Error> {
    Measurements::new(&Vec::from_iter(columns.iter().map(AsRef::as_ref)))
}

fn settled(rows: &Measurements, method: Method) -> SimilarityMap {
    let mut map = similarity_map(rows, method).unwrap();
    map.settle();
    map
}

/// Columns in which row `r` is of class `r % 3`, around centres up to `apart` from zero.
fn classes(seed: u64, rows: usize, columns: usize, apart: f64) -> Vec<Vec<f64>> {
    let mut rng = Rng::with_seed(seed);
    let column = |_| {
        let centers = [(); 3].map(|()| (2.0 * rng.f64() - 1.0) * apart);
        (0..rows).map(|row| centers[row % 3] + rng.f64() - rng.f64()).collect()
    };
    (0..columns).map(column).collect()
}

fn distance(a: [f64; 2], b: [f64; 2]) -> f64 {
    (a[0] - b[0]).hypot(a[1] - b[1])
}

fn question(kind: &str, columns: &[Vec<f64>]) -> String {
    let cells = (0..columns[0].len()).flat_map(|row| columns.iter().map(move |cells| cells[row]));
    cells.fold(format!("{kind} {}", columns.len()), |line, cell| line + &format!(" {cell}"))
}

#[test]
#[ignore = "needs scikit-learn: run `cargo xtask test`"]
fn pca_and_trustworthiness_match_scikit_learn() {
    let (mut questions, mut maps) = (Vec::new(), Vec::new());
    // Pure noise has close eigenvalues, and more than 64 columns take several rounds.
    for (rows, width, apart) in [(3, 2, 1.0), (178, 13, 2.0), (20, 300, 1.0), (200, 150, 0.0)] {
        let mut columns = classes(rows as u64, rows, width, apart);
        if width == 13 {
            columns[0].iter_mut().for_each(|cell| *cell = *cell * 300.0 + 1e4);
            columns[1].fill(7.0);
        }
        let raw = measurements(&columns).unwrap();
        for (kind, rows) in [("standardized", raw.clone().standardized()), ("raw", raw)] {
            questions.push(question(kind, &columns));
            maps.push(settled(&rows, Method::pca()));
        }
    }
    let mut columns = classes(1, 120, 8, 1.0);
    let rows = measurements(&columns).unwrap();
    let map = settled(&rows, Method::pca());
    columns.extend([0, 1].map(|axis| map.positions().iter().map(|at| at[axis]).collect()));
    questions.push(question("trustworthiness", &columns));

    let mut answers = ask_reference("similarity.py", &questions);
    let trust = trustworthiness(&rows, map.positions(), 12).unwrap();
    assert!((trust - answers.pop().unwrap()[0]).abs() < 1e-9 && trust < 0.99);
    for (case, (map, answer)) in maps.iter().zip(answers).enumerate() {
        assert_eq!(answer.len(), 2 + 2 * map.positions().len());
        for axis in 0..2 {
            assert!((map.explained_variance().unwrap()[axis] - answer[axis]).abs() < 1e-9);
            let error = |sign: f64| {
                let pairs = map.positions().iter().zip(answer[2..].chunks(2));
                pairs.map(|(ours, theirs)| (ours[axis] - sign * theirs[axis]).abs()).sum::<f64>()
            };
            assert!(error(1.0).min(error(-1.0)) < 1e-6, "case {case}, axis {axis}");
        }
    }
}

#[test]
fn pca_finds_the_axes_of_a_turned_cross_with_a_fixed_sign() {
    // Arms of 10 along (-0.6, 0.8), and of 5 along (0.8, 0.6).
    let rows = measurements(&[[-6.0, 6.0, 4.0, -4.0], [8.0, -8.0, 3.0, -3.0]]).unwrap();
    let map = settled(&rows, Method::pca());
    let expected = [[10.0, 0.0], [-10.0, 0.0], [0.0, 5.0], [0.0, -5.0]];
    assert!(map.positions().iter().zip(expected).all(|(&at, goal)| distance(at, goal) < 1e-12));
    let sketch = Sketch::new(&map, 400, 300);
    sketch.find("PC1 (80.0% of variance)");
    sketch.find("PC2 (20.0% of variance)");
}

#[test]
fn springs_settle_at_the_cosine_distances() {
    // At 0°, 90° and 225°, whatever their lengths, the distances are 1 and twice 1 + √½.
    let rows = measurements(&[[5.0, 0.0, -0.1], [0.0, 300.0, -0.1]]).unwrap();
    let map = settled(&rows, Method::force());
    let &[a, b, c] = map.positions() else { panic!("three rows") };
    for long in [distance(a, c), distance(b, c)] {
        assert!((long / distance(a, b) - (1.0 + 0.5_f64.sqrt())).abs() < 0.01);
    }
}

#[test]
fn every_method_separates_classes_in_steps_and_repeats_itself() {
    let rows = measurements(&classes(2, 270, 10, 2.0)).unwrap().standardized();
    let start = trustworthiness(&rows, settled(&rows, Method::pca()).positions(), 12).unwrap();
    for method in METHODS {
        let (mut map, mut progress) = (similarity_map(&rows, method).unwrap(), 0.0);
        while map.step() {
            assert!((progress..1.0).contains(&map.progress()));
            assert!(map.positions().as_flattened().iter().all(|value| value.is_finite()));
            progress = map.progress();
        }
        assert!(!map.step() && map.progress() == 1.0);
        assert!(method == Method::pca() || progress > 0.9);
        let at = map.positions();
        assert_eq!(at, settled(&rows, method).positions());
        for row in 0..at.len() {
            let others = (0..at.len()).filter(|&other| other != row);
            let nearest = others.min_by_key(|&other| distance(at[row], at[other]).to_bits());
            assert_eq!(nearest.unwrap() % 3, row % 3, "{method:?}");
        }
        let gain = if method == METHODS[2] { 0.03 } else { -0.01 };
        assert!(trustworthiness(&rows, at, 12).unwrap() > start + gain, "{method:?}");
    }
}

#[test]
fn trustworthiness_counts_the_ranks_of_false_neighbours() {
    let rows = measurements(&[[0.0, 1.0, 3.0, 7.0, 15.0]]).unwrap();
    let trust = |xs: [f64; 5], count| trustworthiness(&rows, &xs.map(|x| [x, 0.0]), count);
    assert_eq!(trust([0.0, 1.0, 3.0, 7.0, 15.0], 2), Ok(1.0));
    // The first and the last row are each other's nearest, at rank 4: twice 3 too many.
    assert_eq!(trust([0.0, 1.0, 3.0, 7.0, -0.5], 1), Ok(1.0 - 2.0 * 6.0 / 30.0));
    assert!(matches!(trust([0.0; 5], 3), Err(Error::TooFew { least: 7, .. })));
    assert_eq!(trustworthiness(&rows, &[], 1), Err(Error::LengthsDiffer));
}

#[test]
fn what_cannot_be_mapped_is_refused_with_its_cause() {
    let refusal = |columns: &[&[f64]], method| {
        let map = Measurements::new(columns).and_then(|rows| similarity_map(&rows, method));
        map.expect_err("an error").to_string()
    };
    let (pca, force, tsne) = (Method::pca(), Method::force(), Method::tsne());
    let (five, many) = ([1.0, 2.0, 3.0, 4.0, 5.0], Vec::from_iter((0..100_001).map(f64::from)));
    for (message, cause) in [
        (refusal(&[], pca), "too few columns"),
        (refusal(&[&[]], pca), "too few complete rows: 0"),
        (refusal(&[&[1.0, f64::NAN], &[1.0, 2.0]], pca), "too few complete rows: 1"),
        (refusal(&[&five, &[1.0]], pca), "differ in length"),
        (refusal(&[&[0.1; 9], &[0.0; 9]], pca), "the same values"),
        (refusal(&[&five, &five.map(|cell| cell * 0.3)], force), "directions"),
        (refusal(&[&five], tsne.perplexity(30.0)), "perplexity: 5, where it takes 91"),
        (refusal(&[&five[..3]], tsne), "perplexity: 3, where it takes 4"),
        (refusal(&[&five], tsne.perplexity(f32::NAN)), "`perplexity`"),
        (refusal(&[&five], tsne.learning_rate(0.0)), "`learning rate`"),
        (refusal(&[&five], force.iterations(0)), "`iterations`"),
        (refusal(&[&many], tsne), "the limit is 100000"),
    ] {
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn awkward_rows_are_placed_and_drawn() {
    let column = |cell: fn(f64) -> f64| Vec::from_iter((0..40).map(|row| cell(row.into())));
    let (line, wave) = (column(|row| row - 20.0), column(f64::sin));
    for (case, columns) in [
        ("duplicates", vec![column(|row| row % 2.0), column(|row| 1.0 - row % 2.0)]),
        ("collinear, through zero", vec![line.clone(), column(|row| 40.0 - 2.0 * row)]),
        ("one column", vec![line.clone()]),
        ("a constant column", vec![line.clone(), column(|_| 0.1), wave.clone()]),
        ("huge", vec![column(|row| row.cos() * 1e300), column(|row| row.sin() * 1e300)]),
        ("tiny", vec![column(|row| row.cos() * 1e-300), column(|row| row.sin() * 1e-300)]),
        ("an outlier", vec![column(|row| if row == 0.0 { 1e9 } else { row }), wave]),
        ("missing cells", vec![line, column(|row| (row - 3.0).ln())]),
    ] {
        let raw = measurements(&columns).unwrap();
        for rows in [raw.clone().standardized(), raw] {
            for method in METHODS.into_iter().chain([METHODS[2].learning_rate(1e6)]) {
                let map = settled(&rows, method);
                let complete = (0..40).filter(|&row| columns.iter().all(|c| c[row].is_finite()));
                let (marks, context) = (marks(&map), format!("{case}, {method:?}"));
                assert!(marks.iter().map(|mark| mark.0).eq(complete), "{context}");
                let is_spread = marks.iter().any(|mark| distance(mark.1, marks[0].1) > 100.0);
                assert!(is_spread, "{context}");
                Sketch::new(&map, 320, 240);
            }
        }
    }
}

/// Each mark's row, pixel and name.
fn marks(map: &SimilarityMap) -> Vec<(usize, [f64; 2], String)> {
    struct Marks(Vec<(usize, [f64; 2], String)>);
    impl Inspector for Marks {
        fn mark(&mut self, _frame: &Frame, mark: &Mark) {
            let Position { x, y } = mark.position;
            self.0.push((mark.row, [x.into(), y.into()], mark.name.into()));
        }
    }
    let mut screen = MockDisplay::<Rgb888>::new();
    let mut surface = DisplaySurface::new(&mut screen, Default::default());
    let canvas = Raster::new(&mut surface, &PixelFont::REGULAR, &PixelFont::BOLD);
    let layout = Layout::new(map, Rect::new(0, 0, 600, 300), &Theme::LIGHT, &canvas).unwrap();
    let mut marks = Marks(Vec::new());
    map.inspect(&layout.frame(), &canvas, &mut marks).unwrap();
    marks.0
}

#[test]
fn distances_are_true_in_every_direction_and_any_size_draws() {
    let rows = measurements(&classes(3, 30, 4, 2.0)).unwrap();
    let groups = Vec::from_iter((0..30).map(|row| row % 3));
    for method in METHODS {
        let map = settled(&rows, method).groups(&groups, &["a", "b", "c"]).labels(&["first"]);
        let (marks, at) = (marks(&map), map.positions());
        assert_eq!([&marks[0].2, &marks[1].2], ["first", "b"]);
        let pixels = |row: usize| distance(marks[0].1, marks[row].1);
        let unit = pixels(1) / distance(at[0], at[1]);
        assert!((2..30).all(|row| (pixels(row) - unit * distance(at[0], at[row])).abs() < 0.1));
        let has_numbers = Sketch::new(&map, 320, 240).all().contains(&"0");
        assert_eq!(has_numbers, method == Method::pca());
        let sides = [0, 1, 2, 3, 7, 20, 45, 90, 200];
        for size in sides.iter().flat_map(|&width| sides.map(|height| Size::new(width, height))) {
            let sketch = Sketch::try_new(&(&map).legend(), size, &PixelFont::REGULAR).unwrap();
            sketch.assert_text_is_whole();
        }
    }
}
