//! Carries requests to the nodes: retries with back-off, fails over, and keeps API keys out of errors.

use std::{
    error::Error as _,
    io,
    iter::successors,
    sync::{
        Arc, Mutex,
        atomic::{AtomicUsize, Ordering},
    },
    time::Duration,
};

use reqwest::{StatusCode, Url, header::RETRY_AFTER};
use serde_json::Value;
use solana_rpc_client::rpc_sender::{RpcSender, RpcTransportStats};
use solana_rpc_client_api::{
    client_error::{self, ErrorKind, Result as RpcResult},
    custom_error as code,
    request::{RpcError, RpcRequest, RpcResponseErrorData},
};
use tokio::time::{Instant, sleep, sleep_until};

use crate::{Error, Result, error::UNSUPPORTED_CODES};

const FIRST_BACKOFF: Duration = Duration::from_millis(100);
const MAX_BACKOFF: Duration = Duration::from_secs(5);
const MAX_RETRY_AFTER: Duration = Duration::from_secs(120);
const TIMEOUT: Duration = Duration::from_secs(30);
const NOT_OFFERED: &str = "It does not offer this method: use a node that does";

/// What a node says when it is behind, or overloaded. Another try, or another node, may do.
const PASSING_CODES: [i64; 7] = [
    code::JSON_RPC_SERVER_ERROR_BLOCK_NOT_AVAILABLE,
    code::JSON_RPC_SERVER_ERROR_NODE_UNHEALTHY,
    code::JSON_RPC_SERVER_ERROR_BLOCK_STATUS_NOT_AVAILABLE_YET,
    code::JSON_RPC_SERVER_ERROR_MIN_CONTEXT_SLOT_NOT_REACHED,
    code::JSON_RPC_SERVER_ERROR_LONG_TERM_STORAGE_UNREACHABLE,
    code::JSON_RPC_SERVER_ERROR_FILTER_TRANSACTION_NOT_FOUND,
    429,
];

/// What an EVM node says of a block that has not reached it, as behind a load balancer. Their code
/// is one that it also gives for lasting faults.
const PASSING_WORDS: [&str; 4] =
    ["header not found", "unknown block", "block not found", "missing trie node"];

/// A fault of one node, which another may not have.
const INTERNAL_ERROR: i64 = -32_603;

#[derive(Clone)]
pub struct Transport {
    http: reqwest::Client,
    nodes: Vec<Arc<Node>>,
    /// The node that answered last.
    current: Arc<AtomicUsize>,
    patience: Duration,
}

struct Node {
    url: Url,
    /// Until when the node has asked to be left alone. Every request in flight respects it.
    resting_until: Mutex<Instant>,
}

enum Failure {
    /// Worth another try.
    Passing(String),
    /// The node has named a time to come back.
    Throttled(String),
    /// This node will not serve us.
    Denied(String),
    /// The request asks this node for too much at once.
    TooLarge,
    /// The node's answer to this request.
    Answer { code: i64, message: String },
}

/// Why a round brought no result.
#[derive(Default)]
struct Failures {
    causes: Vec<String>,
    retry: bool,
    too_large: bool,
    /// The code with which a node said that it lacks the method, or is at fault.
    code: Option<i64>,
}

impl Transport {
    pub fn new(urls: &[impl AsRef<str>], patience: Duration) -> Result<Self> {
        let nodes = urls
            .iter()
            .map(|url| Node::new(url.as_ref()).map(Arc::new))
            .collect::<Result<Vec<_>>>()?;
        if nodes.is_empty() {
            return Err(Error::InvalidUrl);
        }
        let http = reqwest::Client::builder().connect_timeout(MAX_BACKOFF).timeout(TIMEOUT).build();
        let http = http.map_err(|error| Error::Unreachable(error.to_string()))?;
        Ok(Self { http, nodes, current: Arc::default(), patience })
    }

    pub fn with_patience(&self, patience: Duration) -> Self {
        Self { patience, ..self.clone() }
    }

    /// A transport for each node alone, if there are several.
    pub fn apart(self) -> impl Iterator<Item = Self> {
        let nodes = if self.nodes.len() > 1 { self.nodes.clone() } else { Vec::new() };
        nodes.into_iter().map(move |node| Self {
            nodes: vec![node],
            current: Arc::default(),
            ..self.clone()
        })
    }

    /// Tries each node once, starting with the one that answered last, and those that rest last.
    async fn round(
        &self,
        body: &Value,
        deadline: &mut Instant,
    ) -> std::result::Result<RpcResult<Value>, Failures> {
        let (first, now) = (self.current.load(Ordering::Relaxed), Instant::now());
        let mut order: Vec<usize> = (first..self.nodes.len()).chain(0..first).collect();
        order.sort_by_cached_key(|index| self.nodes[*index].resting_until().max(now));

        let mut failures = Failures::default();
        for index in order {
            let node = &self.nodes[index];
            let cause = match node.post(&self.http, body).await {
                Ok(result) => {
                    self.current.store(index, Ordering::Relaxed);
                    return Ok(Ok(result));
                }
                Err(Failure::Answer { code, message }) if UNSUPPORTED_CODES.contains(&code) => {
                    failures.code = Some(code);
                    format!("{message}. {NOT_OFFERED}")
                }
                Err(Failure::Answer { code: INTERNAL_ERROR, message }) => {
                    failures.code = Some(INTERNAL_ERROR);
                    message
                }
                Err(Failure::Answer { code, message }) => {
                    return Ok(Err(answer(code, node.redact(&message))));
                }
                Err(Failure::TooLarge) => {
                    failures.too_large = true;
                    "HTTP 413: the request is larger than this node takes".into()
                }
                Err(Failure::Denied(cause)) => cause,
                Err(Failure::Passing(cause)) => {
                    failures.retry = true;
                    cause
                }
                Err(Failure::Throttled(cause)) => {
                    // One wait that the node asks for is always worth a last try.
                    failures.retry = true;
                    *deadline = (*deadline).max(node.resting_until().min(now + MAX_RETRY_AFTER));
                    cause
                }
            };
            let cause = format!("{}: {}", node.host(), node.redact(&cause));
            tracing::debug!(method = body["method"].as_str(), cause, "RPC request failed");
            failures.causes.push(cause);
        }
        Err(failures)
    }
}

#[async_trait::async_trait]
impl RpcSender for Transport {
    async fn send(&self, request: RpcRequest, params: Value) -> RpcResult<Value> {
        let body = request.build_request_json(1, params);
        let started = Instant::now();
        let (mut deadline, mut backoff) = (started + self.patience, FIRST_BACKOFF);
        loop {
            let failures = match self.round(&body, &mut deadline).await {
                Ok(answer) => return answer,
                Err(failure) => failure,
            };
            let limit = deadline.min(started + self.patience + MAX_RETRY_AFTER);
            let message = format!("no RPC node served {request}: {}", failures.causes.join("; "));
            if failures.too_large {
                return Err(io::Error::new(io::ErrorKind::FileTooLarge, message).into());
            } else if let (false, Some(code)) = (failures.retry, failures.code) {
                return Err(answer(code, message));
            } else if !failures.retry {
                return Err(io::Error::new(io::ErrorKind::PermissionDenied, message).into());
            } else if Instant::now() >= limit {
                return Err(ErrorKind::Custom(message).into());
            }
            sleep(backoff).await;
            backoff = MAX_BACKOFF.min(backoff * 2);
        }
    }

    fn get_transport_stats(&self) -> RpcTransportStats {
        RpcTransportStats::default()
    }

    fn url(&self) -> String {
        self.nodes[self.current.load(Ordering::Relaxed)].host()
    }
}

impl Node {
    fn new(url: &str) -> Result<Self> {
        let url = Url::parse(url).ok().filter(|url| matches!(url.scheme(), "http" | "https"));
        Ok(Self { url: url.ok_or(Error::InvalidUrl)?, resting_until: Mutex::new(Instant::now()) })
    }

    fn host(&self) -> String {
        self.url.origin().ascii_serialization()
    }

    fn resting_until(&self) -> Instant {
        *self.resting_until.lock().unwrap_or_else(|poisoned| poisoned.into_inner())
    }

    /// Providers put the API key in the path, the query or the password, and some echo it back.
    fn redact(&self, text: &str) -> String {
        let url = &self.url;
        let parts =
            [url.username(), url.password().unwrap_or(""), url.path(), url.query().unwrap_or("")];
        let written =
            parts.into_iter().flat_map(|part| part.split(['/', '&', '='])).map(Into::into);
        let decoded = url.query_pairs().map(|(_, value)| value);
        let secrets = written.chain(decoded).filter(|secret| secret.len() >= 4);
        secrets.fold(text.to_owned(), |text, secret| text.replace(&*secret, "…"))
    }

    async fn post(
        &self,
        http: &reqwest::Client,
        body: &Value,
    ) -> std::result::Result<Value, Failure> {
        let resting_until = self.resting_until();
        if resting_until > Instant::now() {
            sleep_until(resting_until).await;
        }
        let response = http.post(self.url.clone()).json(body).send().await.map_err(lost)?;

        let status = response.status();
        let retry_after =
            response.headers().get(RETRY_AFTER).and_then(|it| it.to_str().ok()?.parse().ok());
        if let (StatusCode::TOO_MANY_REQUESTS, Some(seconds)) = (status, retry_after) {
            let until = Instant::now() + Duration::from_secs(seconds).min(MAX_RETRY_AFTER);
            *self.resting_until.lock().unwrap_or_else(|poisoned| poisoned.into_inner()) = until;
            return Err(Failure::Throttled(format!("HTTP {status}")));
        }
        if status.is_server_error()
            || matches!(status, StatusCode::TOO_MANY_REQUESTS | StatusCode::REQUEST_TIMEOUT)
        {
            return Err(Failure::Passing(format!("HTTP {status}")));
        }
        if status == StatusCode::PAYLOAD_TOO_LARGE {
            return Err(Failure::TooLarge);
        }
        if !status.is_success() {
            let said: String =
                self.redact(&response.text().await.unwrap_or_default()).chars().take(200).collect();
            let advice = match status {
                StatusCode::GONE => NOT_OFFERED,
                StatusCode::FORBIDDEN => "Check its API key, and that it allows this method",
                _ => "Check the URL and its API key",
            };
            return Err(Failure::Denied(format!("HTTP {status} {said:?}. {advice}")));
        }

        let mut answer: Value = response.json().await.map_err(lost)?;
        if let Some(code) = answer["error"]["code"].as_i64() {
            let message = answer["error"]["message"].as_str().unwrap_or_default().to_owned();
            let is_behind = PASSING_WORDS.iter().any(|it| message.to_lowercase().contains(it));
            return Err(match is_behind || PASSING_CODES.contains(&code) {
                true => Failure::Passing(format!("{message} ({code})")),
                false => Failure::Answer { code, message },
            });
        }
        let result = answer.get_mut("result").map(Value::take);
        result.ok_or_else(|| Failure::Denied("the answer is not JSON-RPC. Check the URL".into()))
    }
}

fn answer(code: i64, message: String) -> client_error::Error {
    RpcError::RpcResponseError { code, message, data: RpcResponseErrorData::Empty }.into()
}

/// A request or its reply was lost. The innermost cause says how, and holds no URL.
fn lost(error: reqwest::Error) -> Failure {
    let error = error.without_url();
    let innermost = successors(error.source(), |cause| (*cause).source()).last();
    Failure::Passing(innermost.map_or_else(|| error.to_string(), ToString::to_string))
}
