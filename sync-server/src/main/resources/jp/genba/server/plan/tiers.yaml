# 配備体制のひな形。どの市町村の計画でもないので、選んだ後に計画に合わせて直す。
three:
  1:
    name: {ja: 第1非常配備, en: Tier 1}
    criteria:
      - when: 大雨 >= 警報 または 洪水 >= 警報 または 土砂災害 >= 警報
        source: 配備のひな形
      - when: 暴風 >= 警報 または 暴風雪 >= 警報 または 大雪 >= 警報 または 高潮 >= 警報
        source: 配備のひな形
      - when: 震度 >= 4
        source: 配備のひな形
    judgement:
      - {ja: 被害のおそれがあるとき, en: Damage is feared}
    musters:
      - {ja: 防災担当の職員, en: The disaster staff}
    tasks:
      - {ja: 情報を集め、関係機関と連絡を取る, en: Gather information and keep in touch with other agencies}
  2:
    name: {ja: 第2非常配備, en: Tier 2}
    criteria:
      - when: 大雨 >= 危険警報 または 土砂災害 >= 危険警報 または 高潮 >= 危険警報
        source: 配備のひな形
      - when: 震度 >= 5弱
        source: 配備のひな形
      - when: 津波 >= 津波注意報
        source: 配備のひな形
      - when: 噴火警戒レベル >= 4
        source: 配備のひな形
    judgement:
      - {ja: 一部の地域で被害が出たとき, en: Part of the town has damage}
    musters:
      - {ja: 各班の班長と、あらかじめ決めた職員, en: Section heads and the staff named beforehand}
    tasks:
      - {ja: 河川と道路を巡視し、避難所を開く準備をする, en: Patrol rivers and roads and prepare the shelters}
  3:
    name: {ja: 第3非常配備, en: Tier 3}
    criteria:
      - when: 大雨 >= 特別警報 または 土砂災害 >= 特別警報 または 高潮 >= 特別警報
        source: 配備のひな形
      - when: 暴風 >= 特別警報 または 暴風雪 >= 特別警報 または 大雪 >= 特別警報
        source: 配備のひな形
      - when: 震度 >= 6弱
        source: 配備のひな形
      - when: 津波 >= 津波警報
        source: 配備のひな形
      - when: 噴火警戒レベル >= 5
        source: 配備のひな形
    judgement:
      - {ja: 広い範囲で被害が出たとき, en: Damage is widespread}
    musters:
      - {ja: 全職員, en: All staff}
    tasks:
      - {ja: 災害対策本部を置き、応急対策に当たる, en: Set up the headquarters and respond}
four:
  ready:
    name: {ja: 準備体制, en: Readiness}
    criteria:
      - when: 大雨 >= 注意報 または 洪水 >= 注意報 または 土砂災害 >= 注意報
        source: 配備のひな形
      - when: 震度 >= 3
        source: 配備のひな形
    judgement:
      - {ja: 警報が出る見込みのとき, en: A warning is expected}
    musters:
      - {ja: 防災担当の当番, en: The disaster officer on duty}
    tasks:
      - {ja: 気象情報を見守る, en: Follow the weather reports}
  1:
    name: {ja: 第1非常配備, en: Tier 1}
    criteria:
      - when: 大雨 >= 警報 または 洪水 >= 警報 または 土砂災害 >= 警報
        source: 配備のひな形
      - when: 暴風 >= 警報 または 暴風雪 >= 警報 または 大雪 >= 警報 または 高潮 >= 警報
        source: 配備のひな形
      - when: 震度 >= 4
        source: 配備のひな形
    judgement:
      - {ja: 被害のおそれがあるとき, en: Damage is feared}
    musters:
      - {ja: 防災担当の職員, en: The disaster staff}
    tasks:
      - {ja: 情報を集め、関係機関と連絡を取る, en: Gather information and keep in touch with other agencies}
  2:
    name: {ja: 第2非常配備, en: Tier 2}
    criteria:
      - when: 大雨 >= 危険警報 または 土砂災害 >= 危険警報 または 高潮 >= 危険警報
        source: 配備のひな形
      - when: 震度 >= 5弱
        source: 配備のひな形
      - when: 津波 >= 津波注意報
        source: 配備のひな形
      - when: 噴火警戒レベル >= 4
        source: 配備のひな形
    judgement:
      - {ja: 一部の地域で被害が出たとき, en: Part of the town has damage}
    musters:
      - {ja: 各班の班長と、あらかじめ決めた職員, en: Section heads and the staff named beforehand}
    tasks:
      - {ja: 河川と道路を巡視し、避難所を開く準備をする, en: Patrol rivers and roads and prepare the shelters}
  3:
    name: {ja: 第3非常配備, en: Tier 3}
    criteria:
      - when: 大雨 >= 特別警報 または 土砂災害 >= 特別警報 または 高潮 >= 特別警報
        source: 配備のひな形
      - when: 暴風 >= 特別警報 または 暴風雪 >= 特別警報 または 大雪 >= 特別警報
        source: 配備のひな形
      - when: 震度 >= 6弱
        source: 配備のひな形
      - when: 津波 >= 津波警報
        source: 配備のひな形
      - when: 噴火警戒レベル >= 5
        source: 配備のひな形
    judgement:
      - {ja: 広い範囲で被害が出たとき, en: Damage is widespread}
    musters:
      - {ja: 全職員, en: All staff}
    tasks:
      - {ja: 災害対策本部を置き、応急対策に当たる, en: Set up the headquarters and respond}
