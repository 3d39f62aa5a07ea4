// Walk from the start to the goal of a maze that is made in the page. ?seed=7 picks one, and ?map=FILE loads a map.

const ASKED = new URLSearchParams(location.search);
const CELLS_PER_SECOND = 7;
const CELLS_IN_VIEW = 17;

/** @typedef {{x: number, y: number}} Point */

/** @param {string} text */
function say(text) {
  const message = document.getElementById("message");
  if (message) message.textContent = text;
}

/**
 * The middle of the entity of that type, or else of the first tile of that name.
 * @param {Phaser.Tilemaps.Tilemap} map
 * @param {string} name
 * @returns {Point | undefined}
 */
function find(map, name) {
  const entity = map.getObjectLayer("entities")?.objects.find((object) => object.type === name);
  if (entity) {
    const { x = 0, y = 0, width = 0, height = 0, gid } = entity;
    return { x: x + width / 2, y: gid ? y - height / 2 : y + height / 2 };
  }
  return middleOf(map.findTile((tile) => tile.properties.name === name));
}

/**
 * @param {Phaser.Tilemaps.Tile | null} tile
 * @returns {Point | undefined}
 */
function middleOf(tile) {
  return tile ? { x: tile.getCenterX(), y: tile.getCenterY() } : undefined;
}

/**
 * The address of the map, and a way to find the image that it names.
 * @returns {Promise<{map: string, image: (name: string) => string}>}
 */
async function findLevel() {
  const file = ASKED.get("map");
  if (file) {
    const map = new URL(file, location.href).href;
    return { map, image: (name) => new URL(name.split("/").map(encodeURIComponent).join("/"), map).href };
  }
  const { Model } = await import("gridloom");
  const maze = await Model.load("maze", { params: { loops: 2 } });
  const files = maze.run({ seed: ASKED.get("seed") ?? undefined, size: [31, 21] }).files("maze.tmj", { tileset: "stone" });
  const address = (/** @type {string} */ name) => URL.createObjectURL(new Blob([files[name]]));
  return { map: address("maze.tmj"), image: address };
}

const LEVEL = await findLevel();

class Level extends Phaser.Scene {
  preload() {
    this.load.on("loaderror", (/** @type {Phaser.Loader.File} */ file) => say(`Cannot load ${file.src}`));
    this.load.tilemapTiledJSON("level", LEVEL.map);
    this.load.once("filecomplete-tilemapJSON-level", () => {
      const { image, tilewidth, tileheight, margin, spacing } = this.cache.tilemap.get("level").data.tilesets[0];
      const frames = { frameWidth: tilewidth, frameHeight: tileheight, margin, spacing };
      this.load.spritesheet("tiles", LEVEL.image(image), frames);
    });
  }

  create() {
    if (!this.textures.exists("tiles")) return;
    const map = this.make.tilemap({ key: "level" });
    const tileset = map.addTilesetImage(map.tilesets[0].name, "tiles");
    const ground = tileset && map.createLayer("tiles", tileset);
    if (!ground) return say("This page plays flat levels only.");
    ground.setCollisionByProperty({ solid: true });
    if (map.getLayer("tiles above")) map.createLayer("tiles above", tileset);

    for (const { type, gid, x = 0, y = 0 } of map.getObjectLayer("entities")?.objects ?? []) {
      if (gid && type !== "start") this.add.image(x, y, "tiles", gid - tileset.firstgid).setOrigin(0, 1);
    }

    const start = find(map, "start") ?? middleOf(map.findTile((tile) => !tile.collides));
    if (!start) return say("This level is solid all over.");
    const player = this.addPlayer(map, start);
    this.physics.add.collider(player, ground);
    this.physics.world.setBounds(0, 0, map.widthInPixels, map.heightInPixels);
    this.follow(map, player);
    this.steer(player, CELLS_PER_SECOND * map.tileWidth);

    const goal = find(map, "goal");
    say(goal ? "Reach the goal with the arrow keys." : "Walk with the arrow keys.");
    if (!goal) return;
    const zone = this.physics.add.existing(this.add.zone(goal.x, goal.y, map.tileWidth / 2, map.tileHeight / 2), true);
    this.physics.add.overlap(player, zone, () => say("You have reached the goal."));
  }

  /**
   * The player looks like the tileset's start entity, or like a dot if there is none.
   * @param {Phaser.Tilemaps.Tilemap} map
   * @param {Point} at
   */
  addPlayer(map, { x, y }) {
    const { tileWidth, tileHeight } = map;
    /** @type {{id: number, type: string, properties?: unknown}[]} */
    const tiles = this.cache.tilemap.get("level").data.tilesets[0].tiles ?? [];
    const hero = tiles.find((tile) => tile.type === "start" && !tile.properties);
    const dot = this.make.graphics().fillStyle(0xcc3340);
    dot.fillCircle(tileWidth / 2, tileHeight / 2, tileWidth / 3).generateTexture("dot", tileWidth, tileHeight);
    const player = this.physics.add.image(x, y, hero ? "tiles" : "dot", hero?.id);
    // A body that is smaller than a cell slips into corridors easily.
    player.setName("player").setCollideWorldBounds().setBodySize(tileWidth / 2, tileHeight / 2);
    return player;
  }

  /**
   * @param {Phaser.Tilemaps.Tilemap} map
   * @param {Phaser.Physics.Arcade.Image} player
   */
  follow(map, player) {
    const camera = this.cameras.main;
    camera.setZoom(Math.max(1, Math.round(camera.height / (CELLS_IN_VIEW * map.tileHeight))));
    camera.setBounds(0, 0, map.widthInPixels, map.heightInPixels).startFollow(player, true);
  }

  /**
   * @param {Phaser.Physics.Arcade.Image} player
   * @param {number} speed In pixels a second.
   */
  steer(player, speed) {
    const keys = this.input.keyboard?.createCursorKeys();
    if (!keys) return;
    this.events.on("update", () => {
      const across = Number(keys.right.isDown) - Number(keys.left.isDown);
      const down = Number(keys.down.isDown) - Number(keys.up.isDown);
      const velocity = new Phaser.Math.Vector2(across, down).setLength(speed);
      player.setVelocity(velocity.x, velocity.y);
      if (across !== 0) player.setFlipX(across < 0);
    });
  }
}

export const game = new Phaser.Game({
  type: Phaser.CANVAS,
  parent: "game",
  backgroundColor: "#14121f",
  pixelArt: true,
  scale: { mode: Phaser.Scale.FIT, autoCenter: Phaser.Scale.CENTER_BOTH, width: 960, height: 540 },
  physics: { default: "arcade" },
  audio: { noAudio: true },
  scene: Level,
});
