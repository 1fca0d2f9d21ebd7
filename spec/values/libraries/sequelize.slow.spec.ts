import { expect } from 'chai'
import { print } from '../../../lib/report/print'
import { expectEqual, expectUnequal, messageOf } from '../../compare/pairs'
import { expectVerdicts } from '../../support/verdicts'

describe('models of Sequelize', () => {
  let sequelize, User, Team, Post, ada, bob
  before(async function () {
    this.timeout(120_000)
    const { DataTypes, Sequelize } = require('sequelize')
    const dialectModule = require('pg-mem').newDb().adapters.createPg()
    sequelize = new Sequelize({ dialect: 'postgres', dialectModule, logging: false, define: { timestamps: false } })
    ;[User, Team, Post] = ['User', 'Team', 'Post'].map(name => sequelize.define(name, { name: DataTypes.STRING }))
    User.hasMany(Post)
    await sequelize.sync()
    ada = await User.create({ name: 'Ada' })
    bob = await User.create({ name: 'Bob' })
    await Post.create({ name: 'Hello', UserId: ada.id })
  })
  after(() => sequelize.close())

  it('finds the row that create returned among those of findAll', async () => {
    expectVerdicts(it => it.doesntContain(ada), { fails: [await User.findAll()], holds: [[bob]] })
    expectEqual(await User.findByPk(ada.id), ada)
    expectUnequal(ada, bob)
  })

  it('counts the model, a change that is not saved, and what was included', async () => {
    expectUnequal(ada, Team.build({ id: ada.id, name: 'Ada' }))
    expectUnequal(ada, (await User.findByPk(ada.id)).set('name', 'Eve'))
    const withPosts = () => User.findByPk(ada.id, { include: Post })
    const [one, other] = [await withPosts(), await withPosts()]
    expectEqual(one, other)
    other.Posts[0].name = 'Bye'
    expect(messageOf(one, it => it.isEqualTo(other))).to.include(
      'subject.Posts[0].name should be "Bye", but was "Hello"',
    )
  })

  it('is equivalent to its data, and prints as that', () => {
    expectEqual(ada, { id: 1, name: 'Ada' }, { check: 'isEquivalentTo' })
    expect(print(ada)).to.equal('User { id: 1, name: "Ada" }')
  })
})
