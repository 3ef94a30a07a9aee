//! The loop that feeds the charts and shows each frame.

use crate::{
    feed::{FRAME_TIME, Feed},
    options::Options,
    recording::Recording,
    scene::{Panel, PanelColor, Scene},
    window::Window,
};
use anyhow::Result;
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

pub(crate) fn play<C: PanelColor>(
    mut scene: Scene<'_, C>,
    mut feed: Feed,
    options: &Options,
) -> Result<()> {
    let interrupted = catch_interrupts()?;
    let mut panel: Panel<C> = BusMeter::new(Screen::new(options.display.size())?);
    let mut recording = Recording::start(options)?;
    let mut window = if options.headless { None } else { Window::open(options.display) };
    let mut picture = panel.inner().to_image();
    let mut is_wanted = true;
    let mut outcome = Ok(());

    while is_wanted && Some(recording.frames()) != options.frames {
        let due = Instant::now() + FRAME_TIME;
        match feed.next_frame() {
            Ok(Some(rows)) if rows.is_empty() => recording.hold(&picture)?,
            Ok(Some(rows)) => {
                rows.iter().for_each(|row| scene.push(row));
                scene.update(&mut panel)?;
                picture = panel.inner().to_image();
                recording.add(&picture, rows.len(), panel.take_traffic().bytes)?;
            }
            Ok(None) => break,
            // What came before a port was unplugged is still saved.
            Err(error) => {
                outcome = Err(error.context("the input broke off"));
                break;
            }
        }
        if let Some(window) = &mut window {
            is_wanted = window.show(&picture);
            if !feed.is_live() {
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
