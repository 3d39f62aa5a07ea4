// What Emscripten makes of the command. It runs main() with these settings.
export default function instantiate(settings: object): Promise<unknown>;
