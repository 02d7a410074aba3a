import { describe, expect, it } from 'vitest';
import { importedShop, perform } from './shop.js';

const PATH = 'app/Models/Order.php';

const orderWith = (...members) =>
  importedShop('^12.0', 'mysql', {
    [PATH]: `<?php

namespace App\\Models;

class Order extends \\Illuminate\\Database\\Eloquent\\Model
{
    ${members.join('\n    ')}

    public function customer() { return $this->belongsTo(Customer::class); }

    public function coupons() { return $this->hasMany(Coupon::class); }

    public function shares() { return $this->coupons()->where('kind', 'share'); }
}
`,
  });

async function refusal(app) {
  const before = app.snapshot();
  const { exitCode, stderr } = await app.run('export', '--allow-loss');
  expect(exitCode).not.toBe(0);
  expect(app.snapshot()).toEqual(before);
  return stderr;
}

describe('the names in a model class', () => {
  const LISTS = [
    "protected $attributes = ['paid' => false, 'sent_at' => null];",
    `protected $with = ['customer:id,name', "coupons.order", 'customer.orders'];`,
    "protected $withCount = ['coupons as uses'];",
    "protected $touches = ['customer'];",
  ];

  it('follow a rename', async () => {
    const app = await orderWith(
      ...LISTS,
      "protected $hidden = ['customer'];",
      "protected $visible = ['id', 'coupons'];",
    );
    await perform(
      app,
      'rename field Order paid settled',
      'rename association Order customer buyer',
      'rename association Order coupons vouchers',
      'export',
      'check',
    );

    expect(app.read(PATH)).toContain(`
    protected $attributes = ['settled' => false, 'sent_at' => null];
    protected $with = ['buyer:id,name', "vouchers.order", 'buyer.orders'];
    protected $withCount = ['vouchers as uses'];
    protected $touches = ['buyer'];
    protected $hidden = ['buyer'];
    protected $visible = ['id', 'vouchers'];
`);
    expect(app.read(PATH)).toContain("shares() { return $this->vouchers()->where('kind', 'share'); }");
  });

  it('go with what is removed', async () => {
    const app = await orderWith(...LISTS, "protected $hidden = ['customer'];");
    await perform(app, 'remove field Order paid', 'remove association Order customer', 'export --allow-loss', 'check');

    expect(app.read(PATH)).toContain(`
    protected $attributes = ['sent_at' => null];
    protected $with = ["coupons.order"];
    protected $withCount = ['coupons as uses'];
    protected $touches = [];
    protected $hidden = [];
`);
  });

  it.each([
    ['guarded', "protected $guarded = ['paid'];"],
    ['visible', "protected $visible = ['paid'];"],
    ['fillable', "protected $fillable = ['paid']; protected $guarded = [];"],
  ])('keep the last column of the list %s, which decides about the others', async (list, code) => {
    const app = await orderWith(code);
    await perform(app, 'remove field Order paid');

    expect(await refusal(app)).toContain(`its $${list} would be empty without paid`);
    await perform(app, `set field Order id ${list} true`, 'export --allow-loss');
    expect(app.read(PATH)).toContain(`$${list} = ['id'];`);
  });

  it.each([[['add entity Update', 'add association Order Update']], [['rename association Order customer update']]])(
    'do not replace a method of Model: %s',
    async (commands) => {
      const app = await orderWith();
      await perform(app, ...commands);

      expect(await refusal(app)).toContain("would replace the method update() of Eloquent's Model");
      await perform(app, 'rename association Order update updateRelation', 'export');
    },
  );

  it("do not replace a method of a package's trait", async () => {
    const app = await orderWith('use \\Illuminate\\Notifications\\Notifiable;');
    await perform(app, 'rename association Order coupons notifications');

    expect(await refusal(app)).toContain('the method notifications() of Illuminate\\Notifications\\Notifiable');
  });
});
