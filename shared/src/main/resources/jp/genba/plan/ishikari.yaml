format: 1
office: ishikari
title: {ja: 石狩振興局地域災害対策要綱, en: Ishikari Bureau disaster outline}

tiers:
  1a:
    name: {ja: 第1非常配備①, en: Tier 1-1}
    criteria:
      - when: 震度 >= 4
        source: 第4の2 第1非常配備① 1
      - when: >-
          大雨 >= 警報 または 土砂災害 >= 警報 または 洪水 >= 警報 または 暴風 >= 警報 または
          暴風雪 >= 警報 または 大雪 >= 警報 または 波浪 >= 警報 または 高潮 >= 警報
        source: 第4の2 第1非常配備① 2
      - when: 噴火警戒レベル >= 2
        source: 第4の2 第1非常配備① 3
  1b:
    name: {ja: 第1非常配備②, en: Tier 1-2}
    criteria:
      - when: 津波 >= 津波注意報
        source: 第4の2 第1非常配備② 1
      - when: 土砂災害 >= 土砂災害警戒情報
        source: 第4の2 第1非常配備② 2
  2:
    name: {ja: 第2非常配備（地方連絡本部）, en: Tier 2 (liaison headquarters)}
    criteria:
      - when: 震度 >= 5弱
        source: 第4の2 第2非常配備 1
      - when: 津波 >= 津波警報
        source: 第4の2 第2非常配備 2
      - when: 噴火警戒レベル >= 3
        source: 第4の2 第2非常配備 3
  3:
    name: {ja: 第3非常配備（地方本部）, en: Tier 3 (regional headquarters)}
    criteria:
      - when: 震度 >= 6弱
        source: 第4の2 第3非常配備 1
      - when: 津波 >= 大津波警報
        source: 第4の2 第3非常配備 2
      - when: >-
          大雨 >= 特別警報 または 土砂災害 >= 特別警報 または 洪水 >= 特別警報 または 暴風 >= 特別警報 または
          暴風雪 >= 特別警報 または 大雪 >= 特別警報 または 波浪 >= 特別警報 または 高潮 >= 特別警報
        source: 第4の2 第3非常配備 3
      - when: 噴火警戒レベル >= 4
        source: 第4の2 第3非常配備 4
