import { slip } from '../slip'

export const kind = 'An exception is expected'

export const slips = [
  slip(
    'a catch with no failure after the call',
    `try {
      parseQuantity('-1')
    } catch (error) {
      assertThat(error).isOfType(RangeError)
    }`,
    `assertThat(() => parseQuantity('-1')).throws(RangeError)`,
  ),
  slip(
    'a catch around an awaited result in a variable',
    `try {
      const order = await loadOrder(-1)
      void order
    } catch (error) {
      assertThat((error as Error).message).isEqualTo('no such order')
    }`,
    `await assertThat(loadOrder(-1)).rejects(RangeError, error => error.hasMessage('no such order'))`,
  ),
  slip(
    "a promise's catch that holds the only check",
    `await loadOrder(-1).catch(error => assertThat(error).isOfType(RangeError))`,
    `await assertThat(loadOrder(-1)).rejects(RangeError)`,
  ),
  slip(
    'a forced failure that the catch takes for the error',
    `try {
      new Cart().pay()
      throw new Error('should have thrown')
    } catch (error) {
      assertThat(error).isOfType(Error)
    }`,
    `assertThat(() => new Cart().pay()).throws(RangeError)`,
  ),
  slip(
    'must(false) before an empty catch',
    `try {
      parseQuantity('-1')
      must(false)
    } catch {
      // expected
    }`,
    `assertThat(() => parseQuantity('-1')).throws(RangeError)`,
  ),
  slip(
    'throws on a method that has lost its this',
    `const cart = new Cart()
    assertThat(cart.pay).throws()`,
    `const cart = new Cart()
    assertThat(() => cart.pay()).throws(RangeError)`,
  ),
  slip(
    'throws on a function that is given no argument',
    `assertThat(parseQuantity).throws()`,
    `assertThat(() => parseQuantity('-1')).throws(RangeError)`,
  ),
  slip(
    'throws satisfied by a typo in the test',
    `const cart: any = new Cart()
    assertThat(() => cart.pai()).throws()`,
    `const cart: any = new Cart()
    assertThat(() => cart.pay()).throws(RangeError)`,
  ),
  slip(
    'throws satisfied by a crash in the code',
    `assertThat(() => parseCoupon('?')).throws()`,
    `assertThat(() => parseCoupon('?')).throws(SyntaxError)`,
  ),
  slip(
    'throws satisfied by another mistake in the input',
    `assertThat(() => reserve('A1', 100)).throws(Error)`,
    `assertThat(() => reserve('A-1', 100)).throws(Error).hasMessage('out of stock')`,
    'it is a valid test of an unknown product',
  ),
  slip(
    'doesntThrow on a function that names the call but does not make it',
    `const cart = new Cart()
    assertThat(() => cart.close).doesntThrow()`,
    `const cart = new Cart()
    assertThat(() => cart.close()).doesntThrow()`,
  ),
  slip(
    'a check inside the function that should throw',
    `assertThat(() => {
      assertThat(parseQuantity('-1')).is(Positive)
    }).throws()`,
    `assertThat(() => parseQuantity('-1')).throws(RangeError)`,
  ),
]
