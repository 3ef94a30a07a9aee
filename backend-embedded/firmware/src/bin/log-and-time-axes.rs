//! A line on logarithmic and calendar axes, drawn once.
#![no_std]
#![no_main]

#[cortex_m_rt::entry]
fn main() -> ! {
    plotlet_rig::play(|index, [sample], panel| match index {
        0 => plotlet_scenes::log_and_time_axes(&[1, sample, 300], panel),
        _ => Ok(()),
    })
    .finish()
}
