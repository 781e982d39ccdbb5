//! Runs Surfpool on threads of its own, and makes its blocks.

use std::{
    net::Ipv4Addr,
    thread,
    time::{Duration, Instant},
};

use crossbeam_channel::{Receiver, RecvTimeoutError, Sender, unbounded};
use surfpool_core::{
    runloops::start_local_surfnet_runloop,
    surfnet::{
        locker::SurfnetSvmLocker,
        svm::{SurfnetSvm, SurfnetSvmConfig},
    },
};
use surfpool_types::{
    BlockProductionMode, DEFAULT_SLOT_TIME_MS, RpcConfig, SimnetCommand, SimnetConfig, SimnetEvent,
    SurfpoolConfig,
};

use crate::error::Error;

const SLOT: Duration = Duration::from_millis(DEFAULT_SLOT_TIME_MS);
const STARTUP: Duration = Duration::from_secs(60);

/// How to start a sandbox.
#[derive(Clone, Copy, Debug, Default)]
pub struct Options {
    /// The JSON-RPC port, with WebSocket on the next one as Solana's tools expect. Default: any free ports.
    pub port: Option<u16>,
    /// The chain's first time, in Unix seconds. Default: now.
    pub time: Option<u64>,
    /// Makes a slot last a millisecond of chain time, so that the clock all but stands still
    /// between calls to [`travel_to`](crate::travel_to).
    pub still: bool,
}

pub struct Node {
    commands: Sender<SimnetCommand>,
}

impl Node {
    /// Returns once the node serves JSON-RPC and WebSocket on `ports`.
    pub fn start(ports: (u16, u16), options: Options) -> Result<Self, Error> {
        let slot_time = if options.still { 1 } else { DEFAULT_SLOT_TIME_MS };
        let svm = SurfnetSvmConfig {
            slot_time,
            instruction_profiling_enabled: false,
            ..SurfnetSvmConfig::default()
        };
        let (svm, events, geyser) = SurfnetSvm::new(svm).map_err(startup)?;
        let svm = SurfnetSvmLocker::new(svm);
        let (commands, inbox) = unbounded();
        let runtime = tokio::runtime::Runtime::new().map_err(startup)?;

        let (locker, outbox) = (svm.clone(), commands.clone());
        thread::spawn(move || {
            let run =
                start_local_surfnet_runloop(locker.clone(), config(ports), outbox, inbox, geyser);
            if let Err(error) = runtime.block_on(run) {
                locker.simnet_events_tx().aborted(error.to_string());
            }
        });
        let node = Self { commands };
        wait_until_ready(&events)?;

        // Time travel over RPC only goes forward, and a story may start in the past.
        if let Some(milliseconds) = options.time.map(|time| time.saturating_mul(1_000)) {
            svm.with_svm_writer(|svm| {
                (svm.updated_at, svm.genesis_updated_at) = (milliseconds, milliseconds)
            });
        }
        svm.with_svm_writer(SurfnetSvm::confirm_current_block).map_err(startup)?;

        let commands = node.commands.clone();
        thread::spawn(move || make_blocks(&events, &commands));
        Ok(node)
    }
}

impl Drop for Node {
    fn drop(&mut self) {
        // An error means that it has stopped already.
        let _ = self.commands.send(SimnetCommand::Terminate(None));
    }
}

fn config((bind_port, ws_port): (u16, u16)) -> SurfpoolConfig {
    let simnet = SimnetConfig {
        offline_mode: true,
        remote_rpc_url: None,
        block_production_mode: BlockProductionMode::Manual,
        instruction_profiling_enabled: false,
        ..SimnetConfig::default()
    };
    let rpc = RpcConfig {
        bind_host: Ipv4Addr::LOCALHOST.to_string(),
        bind_port,
        ws_port,
        ..RpcConfig::default()
    };
    SurfpoolConfig { simnets: vec![simnet], rpc, ..SurfpoolConfig::default() }
}

fn wait_until_ready(events: &Receiver<SimnetEvent>) -> Result<(), Error> {
    loop {
        match events.recv_timeout(STARTUP).map_err(startup)? {
            SimnetEvent::CoreStarted(_) => return Ok(()),
            SimnetEvent::Aborted(cause) => return Err(Error::Startup(cause)),
            _ => {}
        }
    }
}

/// A block follows each transaction at once, and otherwise each slot, so that the clock runs.
fn make_blocks(events: &Receiver<SimnetEvent>, commands: &Sender<SimnetCommand>) {
    loop {
        let next_slot = Instant::now() + SLOT;
        loop {
            match events.recv_deadline(next_slot) {
                Ok(SimnetEvent::TransactionProcessed(..)) | Err(RecvTimeoutError::Timeout) => break,
                Ok(_) => {}
                Err(RecvTimeoutError::Disconnected) => return,
            }
        }
        if commands.send(SimnetCommand::SlotForward(None)).is_err() {
            return;
        }
    }
}

fn startup(cause: impl ToString) -> Error {
    Error::Startup(cause.to_string())
}
