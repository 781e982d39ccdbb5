mod models;
mod prices;
