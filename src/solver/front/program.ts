export async function frontProgram(): Promise<void> {}
