import {
  BackSide,
  Box3,
  BoxGeometry,
  CanvasTexture,
  DirectionalLight,
  Group,
  HemisphereLight,
  Mesh,
  MeshLambertMaterial,
  PerspectiveCamera,
  Raycaster,
  Scene,
  Sprite,
  SpriteMaterial,
  SRGBColorSpace,
  Vector2,
  Vector3,
  WebGLRenderer,
} from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";
import type { Frame, Point, Size } from "../protocol";
import { contains, indexOf, valueAt } from "./grid";
import { spriteMargin, spriteOf } from "./markers";
import { type OnHover, oncePerRepaint, onResize, type View } from "./view";
import { voxelGeometry } from "./voxel-mesh";

/** A 3D grid as cubes. Dragging turns it, and the wheel zooms. The constructor throws if there is no WebGL. */
export class SolidView implements View {
  private readonly renderer = new WebGLRenderer({ antialias: true, alpha: true });
  private readonly camera = new PerspectiveCamera(24);
  private readonly controls = new OrbitControls(this.camera, this.renderer.domElement);
  private readonly scene = new Scene();
  private readonly sun = new DirectionalLight("#fff4e0", 2.1);
  private readonly cubes = new Mesh(undefined, new MeshLambertMaterial({ vertexColors: true }));
  /** The far walls of the grid, which show its extent and never hide a cube. */
  private readonly room = new Mesh(new BoxGeometry(), new MeshLambertMaterial({ color: "#1b1f29", side: BackSide }));
  private readonly markers = new Group();
  private readonly markerMaterials = new Map<HTMLCanvasElement, SpriteMaterial>();
  private readonly bounds = new Box3();
  private readonly life = new AbortController();
  private readonly redraw = oncePerRepaint(() => this.draw(), this.life.signal);
  private shown: { frame: Frame; layer: number } | undefined;
  private meshed: typeof this.shown;

  constructor(host: HTMLElement, onHover: OnHover) {
    const canvas = this.renderer.domElement;
    const options = { signal: this.life.signal };
    host.append(canvas);
    this.renderer.shadowMap.enabled = this.sun.castShadow = this.cubes.castShadow = this.cubes.receiveShadow = true;
    this.room.receiveShadow = true;
    this.renderer.shadowMap.autoUpdate = false;
    this.sun.shadow.mapSize.set(2048, 2048);
    this.sun.shadow.normalBias = 0.1;
    const sky = new HemisphereLight("#e4ecff", "#8a8078", 1.7);
    this.scene.add(this.cubes, this.markers, sky, this.sun, this.sun.target, this.room);
    this.controls.addEventListener("change", this.redraw);
    onResize(canvas, this.redraw, this.life.signal);
    canvas.addEventListener("pointermove", (event) => onHover(event.buttons ? undefined : this.cellAt(event)), options);
    canvas.addEventListener("pointerleave", () => onHover(undefined), options);
    canvas.addEventListener("dblclick", () => this.shown && this.fit(this.shown.frame.size), options);
  }

  show(frame: Frame, layer: number): void {
    if (String(frame.size) !== String(this.shown?.frame.size)) this.fit(frame.size);
    this.shown = { frame, layer };
    this.redraw();
  }

  dispose(): void {
    this.life.abort();
    this.controls.dispose();
    this.renderer.dispose();
    this.renderer.forceContextLoss();
    this.renderer.domElement.remove();
  }

  private fit([width, height, depth]: Size): void {
    const { camera, sun, bounds } = this;
    const { clientWidth, clientHeight } = this.renderer.domElement;
    bounds.set(new Vector3(), new Vector3(width, depth, height));
    const middle = bounds.getCenter(this.controls.target);
    this.room.position.copy(middle);
    this.room.scale.copy(bounds.max).addScalar(0.1);
    const radius = middle.length();
    const distance = radius / Math.sin((camera.fov * Math.PI) / 360) / Math.min(clientWidth / clientHeight || 1, 1);
    camera.position.set(0.75, 0.8, 1).setLength(distance).add(middle);
    Object.assign(camera, { near: distance / 100, far: 10 * distance });
    this.controls.maxDistance = 4 * distance;
    this.controls.update();
    sun.position.set(-0.5, 1, 0.7).setLength(radius).add(middle);
    sun.target.position.copy(middle);
    const lit = { left: -radius, right: radius, bottom: -radius, top: radius, near: 0, far: 2 * radius };
    Object.assign(sun.shadow.camera, lit).updateProjectionMatrix();
  }

  private materialOf(sprite: HTMLCanvasElement): SpriteMaterial {
    const material =
      this.markerMaterials.get(sprite) ??
      new SpriteMaterial({ map: Object.assign(new CanvasTexture(sprite), { colorSpace: SRGBColorSpace }) });
    this.markerMaterials.set(sprite, material);
    return material;
  }

  private rebuild(frame: Frame, layer: number): void {
    this.cubes.geometry.dispose();
    this.cubes.geometry = voxelGeometry(frame, layer);
    this.renderer.shadowMap.needsUpdate = true;
    this.markers.clear();
    for (const marker of frame.markers) {
      const entity = frame.entities[marker.entity];
      if (!entity || entity.z > layer) continue;
      const sprite = new Sprite(this.materialOf(spriteOf(frame.stencils[marker.stencil] ?? "", marker.color)));
      const standsOnCube = valueAt(frame, indexOf(frame.size, [entity.x, entity.y, entity.z])) !== 0;
      sprite.position.set(entity.x + 0.5, entity.z + (standsOnCube ? 1.6 : 0.6), entity.y + 0.5);
      sprite.scale.setScalar(2 * marker.radius * spriteMargin);
      this.markers.add(sprite);
    }
  }

  private draw(): void {
    const { renderer, camera, shown } = this;
    const { clientWidth, clientHeight } = renderer.domElement;
    if (!shown || clientHeight === 0) return;
    if (shown !== this.meshed) this.rebuild(shown.frame, shown.layer);
    this.meshed = shown;
    renderer.setDrawingBufferSize(clientWidth, clientHeight, devicePixelRatio);
    camera.aspect = clientWidth / clientHeight;
    camera.updateProjectionMatrix();
    renderer.render(this.scene, camera);
  }

  /** Walks along the pointer's ray, which is far quicker than testing it against each face. */
  private cellAt({ offsetX, offsetY }: PointerEvent): Point | undefined {
    const { clientWidth, clientHeight } = this.renderer.domElement;
    const caster = new Raycaster();
    caster.setFromCamera(new Vector2((2 * offsetX) / clientWidth - 1, 1 - (2 * offsetY) / clientHeight), this.camera);
    const { origin, direction } = caster.ray;
    const at = this.bounds.containsPoint(origin) ? origin : caster.ray.intersectBox(this.bounds, new Vector3());
    if (!at || !this.shown) return undefined;
    const { frame, layer } = this.shown;
    for (;;) {
      at.addScaledVector(direction, 0.05);
      const cell: Point = [Math.floor(at.x), Math.floor(at.z), Math.floor(at.y)];
      if (!contains(frame.size, cell)) return undefined;
      if (cell[2] <= layer && valueAt(frame, indexOf(frame.size, cell)) !== 0) return cell;
    }
  }
}
