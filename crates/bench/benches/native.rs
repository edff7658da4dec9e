//! The race on this processor. Criterion times one entrant after another, so the whole field runs
//! in several short rounds, and a busy moment cannot fall on one entrant alone.

use std::hint::black_box;
use std::time::Duration;

use criterion::{Criterion, SamplingMode, Throughput};
use rasterlab_bench::{ENTRANTS, blank, check, workloads};

const ROUNDS: usize = 4;

fn main() {
    let mut criterion = Criterion::default()
        .sample_size(10)
        .warm_up_time(Duration::from_millis(20))
        .measurement_time(Duration::from_millis(100))
        .nresamples(1001)
        .configure_from_args();
    let mut buffer = blank();
    for workload in workloads() {
        for entrant in ENTRANTS {
            let verdict = check(entrant, &workload);
            assert_ne!(verdict, Some(false), "{} misdraws {}", entrant.name, workload.name);
        }
        let mut group = criterion.benchmark_group(workload.name);
        group.sampling_mode(SamplingMode::Flat);
        group.throughput(Throughput::Elements(workload.pixels() as u64));
        for round in 1..=ROUNDS {
            for entrant in ENTRANTS {
                let Some((draw, _)) = entrant.for_kind(workload.kind()) else { continue };
                group.bench_function(criterion::BenchmarkId::new(entrant.name, round), |bencher| {
                    bencher.iter(|| draw(black_box(&mut buffer), &workload, workload.all()));
                });
            }
        }
        group.finish();
    }
}
