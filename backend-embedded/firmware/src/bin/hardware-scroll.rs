//! A strip chart of white noise that the panel's controller scrolls.
#![no_std]
#![no_main]

use plotlet_rig::Panel;
use plotlet_scenes::{ScrollCommand, ScrolledStrip};

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut scene = ScrolledStrip::empty();
    plotlet_rig::play(|index, [_], panel| scene.step(plotlet_rig::noise(index), panel, send))
        .finish()
}

fn send(panel: &mut Panel, command: ScrollCommand) -> Result<(), core::convert::Infallible> {
    match command {
        ScrollCommand::Area { fixed_start, fixed_end } => {
            panel.set_scroll_area(fixed_start, fixed_end);
        }
        ScrollCommand::Offset(line) => panel.set_scroll_offset(line),
    }
    Ok(())
}
