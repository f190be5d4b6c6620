format: 1
office: 01663
title: {ja: 浜中町地域防災計画 防災組織, en: Hamanaka Town disaster organisation plan}

tiers:
  watch:
    name: {ja: 気象情報等連絡体制, en: Weather watch}
    criteria:
      - when: >-
          大雨 >= 警報 または 土砂災害 >= 警報 または 洪水 >= 警報 または 暴風 >= 警報 または
          暴風雪 >= 警報 または 大雪 >= 警報 または 波浪 >= 警報 または 高潮 >= 警報
        source: 第4の1 連絡体制 (1)(3)
      - when: 噴火警戒レベル >= 2
        source: 第4の1 連絡体制 (1)
      - when: 記録的短時間大雨
        source: 第4の1 連絡体制 (2)
      - when: 地方の震度 >= 4
        source: 第4の1 連絡体制 (5)
  1:
    name: {ja: 第1非常配備（災害警戒本部）, en: Tier 1 (alert headquarters)}
    criteria:
      - when: 震度 >= 4
        source: 第4の1 第1非常配備 (4)
      - when: 津波 >= 津波注意報
        source: 第4の1 第1非常配備 (5)
  2:
    name: {ja: 第2非常配備（災害対策本部）, en: Tier 2 (headquarters)}
    criteria:
      - when: 震度 >= 5弱
        source: 第4の1 第2非常配備 (3)
      - when: 津波 >= 津波警報
        source: 第4の1 第2非常配備 (4)
      - when: >-
          大雨 >= 特別警報 または 土砂災害 >= 特別警報 または 洪水 >= 特別警報 または 暴風 >= 特別警報 または
          暴風雪 >= 特別警報 または 大雪 >= 特別警報 または 波浪 >= 特別警報 または 高潮 >= 特別警報
        source: 第3 災害対策本部 設置基準
  3:
    name: {ja: 第3非常配備（災害対策本部）, en: Tier 3 (headquarters)}
    criteria:
      - when: 震度 >= 6弱
        source: 第4の1 第3非常配備 (3)
      - when: 津波 >= 大津波警報
        source: 第4の1 第3非常配備 (4)
