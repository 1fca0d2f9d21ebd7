type Same<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false

/** `typeOf(value).is<T>()` compiles only if the value's type is exactly `T`. */
export declare function typeOf<Actual>(value: Actual): {
  is<Wanted>(...mismatch: Same<Actual, Wanted> extends true ? [] : [never]): void
}

export declare function a<T>(): T

export interface Line {
  sku: string
  qty: number
  createdAt: Date
}

export interface Order {
  id: number
  note?: string
  paid: boolean
  tags: readonly string[]
  lines: Line[]
  address: { city: string; zip: string } | null
}

export class Animal {
  name = ''
}

export class Dog extends Animal {
  breed = ''
  bark() {}
}

export class HttpError extends Error {
  status = 500
}
