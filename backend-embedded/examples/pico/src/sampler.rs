//! A timer interrupt that reads the ADC and queues the samples, however long drawing takes.

use core::cell::RefCell;

use critical_section::Mutex;
use embedded_hal_02::adc::OneShot;
use heapless::spsc::{Consumer, Producer, Queue};
use rp2040_hal::{
    Adc, Timer,
    adc::{AdcPin, TempSense},
    fugit::MicrosDurationU32,
    gpio::{FunctionSioInput, Pin, PullNone, bank0::Gpio26},
    pac::{Interrupt, NVIC, interrupt},
    timer::{Alarm, Alarm0},
};

const PERIOD: MicrosDurationU32 = MicrosDurationU32::millis(10);
/// Over a second's worth, which outlasts a redraw of the whole screen.
const QUEUE_LENGTH: usize = 128;

type Input = AdcPin<Pin<Gpio26, FunctionSioInput, PullNone>>;

#[derive(Clone, Copy)]
pub struct Sample {
    pub milliseconds: u32,
    pub millivolts: i16,
    pub celsius: f32,
}

struct Sampler {
    adc: Adc,
    input: Input,
    sensor: TempSense,
    timer: Timer,
    alarm: Alarm0,
    queue: Producer<'static, Sample>,
}

static SAMPLER: Mutex<RefCell<Option<Sampler>>> = Mutex::new(RefCell::new(None));

/// Starts sampling, and returns the queue's other end.
pub fn start(
    mut adc: Adc,
    input: Input,
    timer: Timer,
    mut alarm: Alarm0,
) -> Consumer<'static, Sample> {
    let queue = cortex_m::singleton!(: Queue<Sample, QUEUE_LENGTH> = Queue::new());
    let (queue, samples) = queue.expect("started once").split();
    let sensor = adc.take_temp_sensor().expect("taken once");
    alarm.enable_interrupt();
    alarm.schedule(PERIOD).expect("the period is short");
    let sampler = Sampler { adc, input, sensor, timer, alarm, queue };
    critical_section::with(|section| SAMPLER.replace(section, Some(sampler)));
    // SAFETY: no critical section relies on this interrupt's mask.
    unsafe { NVIC::unmask(Interrupt::TIMER_IRQ_0) };
    samples
}

impl Sampler {
    fn sample(&mut self) {
        self.alarm.clear_interrupt();
        self.alarm.schedule(PERIOD).expect("the period is short");
        let (Ok(input), Ok(sensor)) =
            (self.adc.read(&mut self.input), self.adc.read(&mut self.sensor))
        else {
            return;
        };
        let millivolts = |reading: u16| (u32::from(reading) * 3300 / 4096) as i16;
        // The RP2040's sensor gives 706 mV at 27 °C, and 1.721 mV less for each degree more.
        let celsius =
            |reading: u16| 27.0 - (f32::from(reading) * (3300.0 / 4096.0) - 706.0) / 1.721;
        let sample = Sample {
            milliseconds: self.timer.get_counter().duration_since_epoch().to_millis() as u32,
            millivolts: millivolts(input),
            celsius: celsius(sensor),
        };
        // A full queue drops the sample. The others carry their times, so they stay in place.
        let _ = self.queue.enqueue(sample);
    }
}

#[interrupt]
fn TIMER_IRQ_0() {
    critical_section::with(|section| {
        if let Some(sampler) = SAMPLER.borrow_ref_mut(section).as_mut() {
            sampler.sample();
        }
    });
}
