//! The loop that feeds the charts and shows each frame.

use crate::{
    feed::{FRAME_TIME, Feed},
    options::Options,
    recording::Recording,
    scene::{Panel, PanelColor, Scene},
    window::Window,
};
use anyhow::Result;
use embedded_graphics::geometry::{Point, Size};
use plotlet_embedded::BusMeter;
use plotlet_image::Screen;
use signal_hook::{consts::TERM_SIGNALS, flag};
use std::{
    io::{self, IsTerminal},
    sync::{
        Arc,
        atomic::{AtomicBool, Ordering},
    },
    thread,
    time::Instant,
};

/// Something to play, frame by frame.
pub(crate) trait Show<C> {
    /// Draws the next frame. `mouse` is `None` with no window, and holds a point while pressed.
    fn step(&mut self, mouse: Option<Option<Point>>, panel: &mut Panel<C>) -> Result<Step>;

    /// Whether `step` itself waits for the frame's time to pass.
    fn keeps_time(&self) -> bool {
        false
    }
}

pub(crate) enum Step {
    Drew { rows: usize },
    Idle,
    Ended,
    BrokeOff(anyhow::Error),
}

/// Strip charts, and the rows that they show.
pub(crate) struct Fed<'a, C> {
    pub(crate) scene: Scene<'a, C>,
    pub(crate) feed: Feed,
}

impl<C: PanelColor> Show<C> for Fed<'_, C> {
    fn step(&mut self, _mouse: Option<Option<Point>>, panel: &mut Panel<C>) -> Result<Step> {
        Ok(match self.feed.next_frame() {
            Ok(Some(rows)) if rows.is_empty() => Step::Idle,
            Ok(Some(rows)) => {
                rows.iter().for_each(|row| self.scene.push(row));
                self.scene.update(panel)?;
                Step::Drew { rows: rows.len() }
            }
            Ok(None) => Step::Ended,
            Err(error) => Step::BrokeOff(error),
        })
    }

    fn keeps_time(&self) -> bool {
        self.feed.is_live()
    }
}

pub(crate) fn play<C: PanelColor>(
    mut show: impl Show<C>,
    size: Size,
    display: &str,
    options: &Options,
) -> Result<()> {
    let interrupted = catch_interrupts()?;
    let mut panel: Panel<C> = BusMeter::new(Screen::new(size)?);
    let mut recording = Recording::start(size, display, options)?;
    let mut window = if options.headless { None } else { Window::open(size, display) };
    let mut picture = panel.inner().to_image();
    let mut is_wanted = true;
    let mut outcome = Ok(());

    while is_wanted && Some(recording.frames()) != options.frames {
        let due = Instant::now() + FRAME_TIME;
        match show.step(window.as_ref().map(Window::finger), &mut panel)? {
            Step::Idle => recording.hold(&picture)?,
            Step::Drew { rows } => {
                picture = panel.inner().to_image();
                recording.add(&picture, rows, panel.take_traffic())?;
            }
            Step::Ended => break,
            // What came before a port was unplugged is still saved.
            Step::BrokeOff(error) => {
                outcome = Err(error.context("the input broke off"));
                break;
            }
        }
        if let Some(window) = &mut window {
            is_wanted = window.show(&picture);
            if !show.keeps_time() {
                thread::sleep(due.saturating_duration_since(Instant::now()));
            }
        }
        is_wanted &= !interrupted.load(Ordering::Relaxed);
    }
    if is_wanted && options.frames.is_some_and(|frames| recording.frames() < frames) {
        eprintln!("note: the input ended at frame {}", recording.frames());
    }
    recording.finish(&picture)?;

    // A person wants to look at the last frame; a script wants to go on.
    let lingers = is_wanted && options.frames.is_none() && io::stdout().is_terminal();
    if let Some(mut window) = window.filter(|_| lingers) {
        while window.show(&picture) && !interrupted.load(Ordering::Relaxed) {
            thread::sleep(FRAME_TIME);
        }
    }
    outcome
}

/// Makes Ctrl-C end the run in good order, and a second one end it at once.
fn catch_interrupts() -> Result<Arc<AtomicBool>> {
    let interrupted = Arc::new(AtomicBool::new(false));
    for &signal in TERM_SIGNALS {
        flag::register_conditional_default(signal, Arc::clone(&interrupted))?;
        flag::register(signal, Arc::clone(&interrupted))?;
    }
    Ok(interrupted)
}
