format: 1
office: 01236
title: {ja: 北斗市地域防災計画 地震・津波編, en: Hokuto City earthquake and tsunami plan}

tiers:
  1:
    name: {ja: 第1非常配備（注意配備体制）, en: Tier 1 (caution)}
    criteria:
      - when: 震度 >= 3
        source: 第3章第1節第3の2 第1非常配備 1
  2:
    name: {ja: 第2非常配備（警戒配備体制）, en: Tier 2 (alert)}
    criteria:
      - when: 震度 >= 4
        source: 第3章第1節第3の2 第2非常配備 1
      - when: 津波 >= 津波注意報
        source: 第3章第1節第3の2 第2非常配備 2
        notes:
          - ja: 遠地地震で避難を呼びかけない場合、市長は第1非常配備にとどめることができる。
            en: For a distant quake with no evacuation advised, the mayor may keep tier 1.
  3:
    name: {ja: 第3非常配備（本部設置）, en: Tier 3 (headquarters)}
    criteria:
      - when: 震度 >= 5弱
        source: 第3章第1節第3の2 第3非常配備 1
      - when: 津波 >= 津波警報
        source: 第3章第1節第3の2 第3非常配備 2
