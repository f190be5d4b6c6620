# 北斗市。source は下記計画の中の位置。この章には警報の基準、班の名前、市内の電話番号がない。
# 書き方は docs/plans.md。使う前に、現行の計画と照らし合わせること。
format: 1
office: 01236
title: {ja: 北斗市地域防災計画 地震・津波編, en: Hokuto City earthquake and tsunami plan}

tiers:
  1:
    name: {ja: 第1非常配備（注意配備体制）, en: Tier 1 (caution)}
    criteria:
      - when: 震度 >= 3
        source: 第3章第1節第3の2 第1非常配備 1
      - when: 体感震度 >= 3
        source: 第3章第1節第3の2 第1非常配備 1
        prompt: true
        notes:
          - ja: 体感による震度。震度情報で確かめる。
            en: 'Judged by feel: confirm it with the official intensity.'
    musters:
      - ja: 全対策班から2名以上ずつ（指揮は総務課長）
        en: Two or more from every section, under the head of general affairs
    tasks:
      - ja: 情報を集めて連絡し、次の配備に備える
        en: Gather and pass on information, ready for the next tier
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
      - when: 体感震度 >= 4
        source: 第3章第1節第3の2 第2非常配備 1
        prompt: true
        notes:
          - ja: 体感による震度。震度情報で確かめる。
            en: 'Judged by feel: confirm it with the official intensity.'
    judgement:
      - ja: 市内の一部で地震や津波の被害が出て、応急対策が要るとき
        en: Local earthquake or tsunami damage needs a response
      - {ja: 市長が指令したとき, en: The mayor orders it}
    musters:
      - ja: 全対策班の主査以上（指揮は総務部長）
        en: Chiefs and above in every section, under the director of general affairs
    tasks:
      - ja: すぐに応急活動を始められるようにする
        en: Stand ready to begin the response at once
  3:
    name: {ja: 第3非常配備（本部設置）, en: Tier 3 (headquarters)}
    criteria:
      - when: 震度 >= 5弱
        source: 第3章第1節第3の2 第3非常配備 1
      - when: 津波 >= 津波警報
        source: 第3章第1節第3の2 第3非常配備 2
      - when: 体感震度 >= 5弱
        source: 第3章第1節第3の2 第3非常配備 1
        prompt: true
        notes:
          - ja: 体感による震度。震度情報で確かめる。
            en: 'Judged by feel: confirm it with the official intensity.'
    judgement:
      - ja: 大規模な被害が出たか出そうで、広い範囲の応急対策が要るとき
        en: Great damage is done or feared, and needs a wide response
      - {ja: 本部長が指示したとき, en: The head of headquarters orders it}
    musters:
      - {ja: 全職員, en: All staff}
    tasks:
      - ja: 災害対策本部を置き、全班で応急活動を始める
        en: Set up headquarters and begin the response with every section
      - ja: 周辺の自治体や自衛隊への要請を急ぐ
        en: Ask neighbouring towns and the Self-Defense Forces for help early

duties:
  clear-shore:
    name:
      ja: 海岸から人を退避させ、水門を閉め、安全な場所から海面を監視する
      en: Clear the shore, close the gates and watch the sea from a safe place
    tell: [residents]
    criteria:
      - when: 津波 >= 津波注意報
        source: 第3章第8節第1
      - when: 体感震度 >= 4 または 震度 >= 4 または 長くゆっくりした揺れ
        source: 第3章第8節第1
        notes:
          - {ja: 津波警報等が出ていなくても行う。, en: Do this even with no tsunami warning.}
  order-evacuation:
    name:
      ja: 津波の規模と到達時間に応じて、避難対象区域に避難を指示する
      en: Order the evacuation zones out, by the tsunami's size and time of arrival
    tell: [residents]
    criteria:
      - when: 津波 >= 津波注意報
        source: 第3章第8節第2の1
      - when: 異常現象.現象 = 異常潮位・異常波浪
        source: 第3章第8節第2の1
        prompt: true
        notes:
          - {ja: 津波のおそれがあれば、警報を待たずに行う。, en: 'If it may be a tsunami, do not wait for a warning.'}
  tsunami-siren:
    name:
      ja: サイレンと防災行政無線が鳴ったか確かめ、避難を呼びかける
      en: Check that the sirens and loudspeakers sounded, and call people out
    tell: [residents]
    criteria:
      - when: 津波 >= 津波警報
        source: 第3章第2節第2の4、第8節第2
        notes:
          - ja: 大津波警報は約3秒鳴らして約2秒休むのを3回、津波警報は約5秒鳴らして約6秒休むのを2回。
            en: 'Major tsunami warning: about 3 s on and 2 s off, three times. Tsunami warning: about 5 s on and 6 s off, twice.'
  announce-headquarters:
    name:
      ja: 本部の設置や廃止を通知し、公表する
      en: Announce that headquarters is set up or closed
    again: 0分
    tell:
      - {ja: 本部員, en: Headquarters members}
      - ja: 防災会議の構成機関とほかの防災関係機関
        en: Members of the disaster council, and other disaster agencies
      - bureau
      - residents
    criteria:
      - when: 本部.本部の種類 = 災害対策本部
        source: 第3章第1節第1の5

fallback:
  - {ja: 一般の電話, en: Ordinary phones}
  - ja: 通信事業者のほかの手段、非常・緊急の通話や電報
    en: The carriers' other services, and emergency calls or telegrams
  - {ja: 非常通信協議会の通信, en: The emergency communications council}
  - {ja: 北海道総合行政情報ネットワーク, en: The prefecture's network}
  - {ja: 孤立防止用の衛星電話, en: The satellite phone kept for isolation}

contacts:
  - id: bureau
    name: {ja: 渡島総合振興局, en: Oshima Bureau}
  - id: observatory
    name: {ja: 函館地方気象台, en: Hakodate Meteorological Office}
