# 石狩市の洪水の発令基準。source は下記マニュアルの「6 避難情報の発令基準」の中の位置。
# 書き方は docs/plans.md。使う前に、市の現行のマニュアルと照らし合わせること。
format: 1
office: 01235
title:
  ja: 石狩市 避難情報の発令判断・伝達マニュアル（洪水編）令和8年3月
  en: Ishikari City flood evacuation manual, March 2026

# lat と lon はマニュアルになく、地図に示すためのおおよその位置。
gauges:
  shinoro:
    name: {ja: 篠路, en: Shinoro}
    lat: 43.17
    lon: 141.42
    marks:
      氾濫注意水位: 2.90
      避難判断水位: 4.60
      氾濫危険水位: 4.90
      氾濫開始相当水位: 5.31
      堤防天端高: 7.90
  tengubashi:
    name: {ja: 天狗橋, en: Tengubashi}
    lat: 43.11
    lon: 141.29
    marks:
      氾濫注意水位: 5.29
      避難判断水位: 6.27
      氾濫危険水位: 7.32
      堤防天端高: 8.51
  tobetsugawashimo:
    name: {ja: 当別川下, en: Tobetsugawashimo}
    lat: 43.19
    lon: 141.49
    marks:
      氾濫注意水位: 6.30
      避難判断水位: 7.20
      氾濫危険水位: 7.40
      氾濫開始相当水位: 9.21
      堤防天端高: 9.25
  kabato:
    name: {ja: 樺戸, en: Kabato}
    also: [当別樺戸]
    lat: 43.23
    lon: 141.53
    marks:
      氾濫注意水位: 13.25
      避難判断水位: 13.66
      氾濫危険水位: 14.58
      堤防天端高: 15.84
  horo:
    name: {ja: 幌橋, en: Horo Bridge}
    also: [幌川]
    lat: 43.66
    lon: 141.35
    marks:
      避難指示の基準水位: 2.50
  hamamasu:
    name: {ja: 浜益, en: Hamamasu}
    also: [浜益川]
    lat: 43.58
    lon: 141.42
    marks:
      氾濫注意水位: 4.44
      氾濫危険水位: 5.84
  gokibiru:
    name: {ja: 濃昼橋, en: Gokibiru Bridge}
    also: [濃昼川]
    lat: 43.48
    lon: 141.39
    marks:
      避難指示の基準水位: 2.30
  atsuta-bridge:
    name: {ja: 厚田橋下, en: Atsuta Bridge}
    also: [厚田橋, 国道橋下]
    lat: 43.40
    lon: 141.44
    marks:
      高齢者等避難の基準水位: 2.50
      避難指示の基準水位: 3.00
  kaiun-bridge:
    name: {ja: 開運橋, en: Kaiun Bridge}
    also: [厚田川水位観測所]
    lat: 43.41
    lon: 141.46
    marks:
      氾濫注意水位: 5.94
      避難指示の基準水位: 6.82
  morai:
    name: {ja: 望来河口橋, en: Morai Estuary Bridge}
    also: [望来川]
    lat: 43.31
    lon: 141.42
    marks:
      避難指示の基準水位: 1.40
  shiratsukari:
    name: {ja: 知津狩新橋, en: Shiratsukari New Bridge}
    also: [知津狩川]
    lat: 43.27
    lon: 141.40
    marks:
      避難指示の基準水位: 2.80
  kyu-shiratsukari:
    name: {ja: 旧知津狩橋, en: Old Shiratsukari Bridge}
    also: [旧知津狩川, 知津狩橋橋台]
    lat: 43.28
    lon: 141.41
    marks:
      避難指示の基準水位: 1.40

common:
  主要河川:
    - level: 3
      when: 洪水予報 >= 氾濫警戒情報
      source: 4 河川の水位と発表される洪水予報等
    - level: 5
      when: 大雨 >= 特別警報
      source: 6(5) 各河川共通事項 レベル5
      prompt: true
      notes:
        - ja: 大雨特別警報は小河川の共通事項なので、この地点では判断を促すにとどめる。
          en: The rain emergency clause closes the small-river section, so here it only calls for judgement.
  小河川:
    - level: 3
      when: 発見 = 軽微な漏水・侵食
      source: 6(5) 各河川共通事項 レベル3
    - level: 3
      when: 夜間の大雨予想 >= 3
      source: 6(5) 各河川共通事項 レベル3
      notes:
        - ja: 夕刻の時点で発令する。
          en: Issue it by dusk.
    - level: 4
      when: 発見 = 異常な漏水・侵食
      source: 6(5) 各河川共通事項 レベル4
    - level: 4
      when: 夜間の大雨予想 >= 4
      source: 6(5) 各河川共通事項 レベル4
      notes:
        - ja: 夕刻の時点で発令する。
          en: Issue it by dusk.
    - level: 4
      when: 暴風を伴う台風の接近
      source: 6(5) 各河川共通事項 レベル4
      notes:
        - ja: 暴風警報の発表後、速やかに発令する。
          en: Issue it promptly after the storm warning.
    - level: 5
      when: 発見 = 漏水・侵食の進行、亀裂・すべり
      source: 6(5) 各河川共通事項 レベル5
    - level: 5
      when: 発見 = 決壊・越水・溢水
      source: 6(5) 各河川共通事項 レベル5
    - level: 5
      when: 大雨 >= 特別警報
      source: 6(5) 各河川共通事項 レベル5
      notes:
        - ja: 大雨特別警報（浸水害）は市全体に出る。発令する区域を絞り込む。
          en: 'The warning covers the whole city: narrow the area.'

elsewhere:
  - level: 3
    when: 発見 = 軽微な漏水・侵食
    source: 各河川共通の基準
  - level: 4
    when: 発見 = 異常な漏水・侵食
    source: 各河川共通の基準
  - level: 5
    when: 発見 = 漏水・侵食の進行、亀裂・すべり
    source: 各河川共通の基準
  - level: 5
    when: 発見 = 決壊・越水・溢水
    source: 各河川共通の基準

sites:
  shinoro:
    name: {ja: 石狩川 篠路, en: Ishikari River at Shinoro}
    also: [石狩川]
    gauges: [shinoro]
    districts:
      本町地区: [本町第1町内会, 本町第3町内会, 柏東西団地町内会, むつみ町内会, 石狩ハマナス町内会,
        ヤウスバ町内会, 志美町内会]
      花畔・花川東・緑苑台地区: [花畔中央町内会, つくし町内会, はまなす町内会, 緑苑台東地区町内会]
      生振地区: [生振第1町内会, 生振第2町内会, 生振第3町内会, 生振第4町内会, 生振第5町内会,
        生振第6町内会, 生振第7町内会, 生振第8町内会]
      右岸地区: [北生振町内会, 美登位町内会, 高岡町内会, 八幡町内会, 緑ヶ原町内会]
      花川北地区: [紅南町内会]
      花川南地区: [花川南第2町内会, 花川南第5町内会, ニューあかしや町内会, 花川南睦美町内会, 花川南栄町内会]
      厚田区聚富地区: [中央自治会, 虹が原町内会]
    common: [主要河川]
    criteria:
      - level: 3
        when: 篠路 >= 避難判断水位 かつ 上昇
        source: 6(1) レベル3 ①
        notes:
          - ja: マニュアルは上昇の「予測」を求めるが、観測された上昇も含めて判定する。
            en: The manual asks for a forecast rise; an observed rise counts too.
      - level: 3
        when: 予測最高水位 >= 氾濫危険水位
        source: 6(1) レベル3 ②
      - level: 3
        when: 水害リスクライン >= 赤
        source: 6(1) レベル3 ③
      - level: 3
        when: 発見 = 軽微な漏水・侵食
        source: 6(1) レベル3 ④
      - level: 3
        when: 夜間の大雨予想 >= 3
        source: 6(1) レベル3 ⑤
        notes:
          - ja: 夕刻の時点で発令する。
            en: Issue it by dusk.
      - level: 4
        when: 篠路 >= 氾濫危険水位
        source: 6(1) レベル4 ①
      - level: 4
        when: 洪水予報 >= 氾濫危険情報
        source: 6(1) レベル4 ①
      - level: 4
        when: 予測最高水位 >= 氾濫開始相当水位
        source: 6(1) レベル4 ②
      - level: 4
        when: 水害リスクライン >= 紫
        source: 6(1) レベル4 ③
      - level: 4
        when: 発見 = 異常な漏水・侵食
        source: 6(1) レベル4 ④
      - level: 4
        when: 夜間の大雨予想 >= 4
        source: 6(1) レベル4 ⑤
        notes:
          - ja: 夕刻の時点で発令する。
            en: Issue it by dusk.
      - level: 4
        when: 暴風を伴う台風の接近
        source: 6(1) レベル4 ⑥
        notes:
          - ja: 暴風警報の発表後、速やかに発令する。この基準を使うかは、地域の状況を見て判断する。
            en: Issue it promptly after the storm warning. Local conditions decide whether this criterion is used.
      - level: 5
        when: 篠路 >= 氾濫開始相当水位
        source: 6(1) レベル5 ①
      - level: 5
        when: 水害リスクライン >= 黒
        source: 6(1) レベル5 ②
      - level: 5
        when: 発見 = 漏水・侵食の進行、亀裂・すべり
        source: 6(1) レベル5 ③
      - level: 5
        when: 発見 = 樋門・水門の機能支障、排水機場の停止
        source: 6(1) レベル5 ④
        notes:
          - ja: 支川合流部の氾濫なので、発令する区域を限定する。
            en: 'This floods a confluence: narrow the area.'
      - level: 5
        when: 発見 = 決壊・越水・溢水
        source: 6(1) レベル5 ⑤
      - level: 5
        when: 洪水予報 >= 氾濫発生情報
        source: 6(1) レベル5 ⑤

  tengubashi:
    name: {ja: 新川 天狗橋, en: Shinkawa River at Tengubashi}
    also: [新川]
    gauges: [tengubashi]
    districts:
      花川北地区: [ひとみ町内会, 紅葉山町内会, にれのき町内会, ライラック町内会, 花川中央町内会,
        北白樺町内会, あさひ町内会, 若葉町内会, すずかけ町内会, 紅南町内会]
      花川東・緑苑台地区: [つくし町内会, はまなす町内会（花川東）, 緑苑台東町内会]
      花川南地区: [花川南第1町内会, 花川南第2町内会, 花川南町内会, グリーンコート花川団地会, 花川南第3町内会,
        花川南第5町内会, 花川南第6町内会, 樽川町内会, 樽川南第1町内会, ニューあかしや町内会,
        花川南睦美町内会, 花川南栄町内会, パイロット町内会, 道住樽川北団地町内会, 明乳パストラルシティ町内会]
    common: [主要河川]
    criteria:
      - level: 3
        when: 天狗橋 >= 避難判断水位
        source: 6(2) レベル3 ①
      - level: 3
        when: 予測最高水位 >= 氾濫危険水位
        source: 6(2) レベル3 ②
      - level: 3
        when: キキクル >= 赤
        source: 6(2) レベル3 ③
      - level: 3
        when: 発見 = 軽微な漏水・侵食
        source: 6(2) レベル3 ④
      - level: 3
        when: 夜間の大雨予想 >= 3
        source: 6(2) レベル3 ⑤
        notes:
          - ja: 夕刻の時点で発令する。
            en: Issue it by dusk.
      - level: 4
        when: 天狗橋 >= 氾濫危険水位
        source: 6(2) レベル4 ①
      - level: 4
        when: 洪水予報 >= 氾濫危険情報
        source: 6(2) レベル4 ①
        notes:
          - ja: 「まもなく氾濫危険水位を超える」旨の発表は氾濫危険情報なので、レベル3の欄の記載もレベル4として扱う。
            en: '"About to pass the danger level" is the danger announcement, so it is level 4 even where the manual lists it under 3.'
      - level: 4
        when: 予測最高水位 >= 堤防天端高
        source: 6(2) レベル4 ②
      - level: 4
        when: 天狗橋 > 氾濫注意水位 かつ キキクル >= 紫
        source: 6(2) レベル4 ③
        notes:
          - ja: 「氾濫注意水位（又は避難判断水位）」は低いほうの氾濫注意水位と読む。
            en: Where the manual offers two marks, the lower is taken.
      - level: 4
        when: 発見 = 異常な漏水・侵食
        source: 6(2) レベル4 ④
      - level: 4
        when: 夜間の大雨予想 >= 4
        source: 6(2) レベル4 ⑤
        notes:
          - ja: 夕刻の時点で発令する。
            en: Issue it by dusk.
      - level: 4
        when: 暴風を伴う台風の接近
        source: 6(2) レベル4 ⑥
        notes:
          - ja: 暴風警報の発表後、速やかに発令する。この基準を使うかは、地域の状況を見て判断する。
            en: Issue it promptly after the storm warning. Local conditions decide whether this criterion is used.
      - level: 5
        when: 天狗橋 >= 堤防天端高
        source: 6(2) レベル5 ①
      - level: 5
        when: 発見 = 漏水・侵食の進行、亀裂・すべり
        source: 6(2) レベル5 ②
      - level: 5
        when: 発見 = 樋門・水門の機能支障、排水機場の停止
        source: 6(2) レベル5 ③
        notes:
          - ja: 支川合流部の氾濫なので、発令する区域を限定する。
            en: 'This floods a confluence: narrow the area.'
      - level: 5
        when: 発見 = 決壊・越水・溢水
        source: 6(2) レベル5 ④
      - level: 5
        when: 洪水予報 >= 氾濫発生情報
        source: 6(2) レベル5 ④

  tobetsugawashimo:
    name: {ja: 当別川 当別川下, en: Tobetsu River at Tobetsugawashimo}
    gauges: [tobetsugawashimo]
    districts:
      右岸地区: [北生振町内会, 美登位町内会]
    common: [主要河川]
    criteria:
      - level: 3
        when: 当別川下 >= 避難判断水位
        source: 6(3) レベル3 ①
      - level: 3
        when: 予測最高水位 >= 氾濫危険水位
        source: 6(3) レベル3 ②
      - level: 3
        when: 水害リスクライン >= 赤
        source: 6(3) レベル3 ③
      - level: 3
        when: 発見 = 軽微な漏水・侵食
        source: 6(3) レベル3 ④
      - level: 3
        when: 夜間の大雨予想 >= 3
        source: 6(3) レベル3 ⑤
        notes:
          - ja: 夕刻の時点で発令する。
            en: Issue it by dusk.
      - level: 4
        when: 当別川下 >= 氾濫危険水位
        source: 6(3) レベル4 ①
      - level: 4
        when: 洪水予報 >= 氾濫危険情報
        source: 6(3) レベル4 ①
        notes:
          - ja: 「まもなく氾濫危険水位を超える」旨の発表は氾濫危険情報なので、レベル3の欄の記載もレベル4として扱う。
            en: '"About to pass the danger level" is the danger announcement, so it is level 4 even where the manual lists it under 3.'
      - level: 4
        when: 予測最高水位 >= 氾濫開始相当水位
        source: 6(3) レベル4 ②
        notes:
          - ja: マニュアルのこの項は篠路と書くが、数値は当別川下のものなので当別川下と読む。
            en: The manual names Shinoro here beside Tobetsugawashimo figures; read as Tobetsugawashimo.
      - level: 4
        when: 水害リスクライン >= 紫
        source: 6(3) レベル4 ③
      - level: 4
        when: 発見 = 異常な漏水・侵食
        source: 6(3) レベル4 ④
      - level: 4
        when: 夜間の大雨予想 >= 4
        source: 6(3) レベル4 ⑤
        notes:
          - ja: 夕刻の時点で発令する。
            en: Issue it by dusk.
      - level: 4
        when: 暴風を伴う台風の接近
        source: 6(3) レベル4 ⑥
        notes:
          - ja: 暴風警報の発表後、速やかに発令する。この基準を使うかは、地域の状況を見て判断する。
            en: Issue it promptly after the storm warning. Local conditions decide whether this criterion is used.
      - level: 5
        when: 当別川下 >= 氾濫開始相当水位
        source: 6(3) レベル5 ①
      - level: 5
        when: 水害リスクライン >= 黒
        source: 6(3) レベル5 ②
      - level: 5
        when: 発見 = 漏水・侵食の進行、亀裂・すべり
        source: 6(3) レベル5 ③
      - level: 5
        when: 発見 = 樋門・水門の機能支障、排水機場の停止
        source: 6(3) レベル5 ④
        notes:
          - ja: 支川合流部の氾濫なので、発令する区域を限定する。
            en: 'This floods a confluence: narrow the area.'
      - level: 5
        when: 発見 = 決壊・越水・溢水
        source: 6(3) レベル5 ⑤
      - level: 5
        when: 洪水予報 >= 氾濫発生情報
        source: 6(3) レベル5 ⑤

  kabato:
    name: {ja: 当別川 樺戸, en: Tobetsu River at Kabato}
    gauges: [kabato]
    districts:
      右岸地区: [北生振町内会, 美登位町内会]
    common: [主要河川]
    criteria:
      - level: 3
        when: 樺戸 >= 避難判断水位
        source: 6(4) レベル3 ①
      - level: 3
        when: 樺戸 > 12.07 かつ (キキクル >= 赤 または 上流の急な水位上昇 または 上流の大雨)
        source: 6(4) レベル3 ②
      - level: 3
        when: 発見 = 軽微な漏水・侵食
        source: 6(4) レベル3 ③
      - level: 3
        when: 夜間の大雨予想 >= 3
        source: 6(4) レベル3 ④
        notes:
          - ja: 夕刻の時点で発令する。
            en: Issue it by dusk.
      - level: 4
        when: 樺戸 >= 氾濫危険水位
        source: 6(4) レベル4 ①
      - level: 4
        when: 樺戸 > 氾濫注意水位 かつ (キキクル >= 紫 または 上流の急な水位上昇 または 上流の大雨)
        source: 6(4) レベル4 ②
        notes:
          - ja: 「氾濫注意水位（又は避難判断水位）」は低いほうの氾濫注意水位と読む。
            en: Where the manual offers two marks, the lower is taken.
      - level: 4
        when: 発見 = 異常な漏水・侵食
        source: 6(4) レベル4 ③
      - level: 4
        when: 夜間の大雨予想 >= 4
        source: 6(4) レベル4 ④
        notes:
          - ja: 夕刻の時点で発令する。
            en: Issue it by dusk.
      - level: 4
        when: 暴風を伴う台風の接近
        source: 6(4) レベル4 ⑤
        notes:
          - ja: 暴風警報の発表後、速やかに発令する。この基準を使うかは、地域の状況を見て判断する。
            en: Issue it promptly after the storm warning. Local conditions decide whether this criterion is used.
      - level: 4
        when: 洪水予報 >= 氾濫危険情報
        source: 4 河川の水位と発表される洪水予報等
      - level: 5
        when: 樺戸 >= 堤防天端高
        source: 6(4) レベル5 ①
      - level: 5
        when: キキクル >= 黒
        source: 6(4) レベル5 ②
      - level: 5
        when: 発見 = 漏水・侵食の進行、亀裂・すべり
        source: 6(4) レベル5 ③
      - level: 5
        when: 発見 = 樋門・水門の機能支障、排水機場の停止
        source: 6(4) レベル5 ④
        notes:
          - ja: 支川合流部の氾濫なので、発令する区域を限定する。
            en: 'This floods a confluence: narrow the area.'
      - level: 5
        when: 発見 = 決壊・越水・溢水
        source: 6(4) レベル5 ⑤
      - level: 5
        when: 洪水予報 >= 氾濫発生情報
        source: 4 河川の水位と発表される洪水予報等

  horo:
    name: {ja: 幌川, en: Horo River}
    gauges: [horo]
    districts:
      浜益区: [幌自治会]
    common: [小河川]
    criteria:
      - level: 3
        when: キキクル >= 赤 かつ 上昇
        source: 6(5) 幌川 ①
        notes:
          - ja: 職員、消防団、市民などからの現地の情報も合わせて判断する。
            en: 'Judge from local reports too: staff, the fire corps, residents.'
      - level: 4
        when: 幌橋 >= 避難指示の基準水位 かつ キキクル >= 紫 かつ 上昇
        source: 6(5) 幌川 ②
      - level: 5
        when: キキクル >= 黒
        source: 6(5) 幌川 ③

  gunbetsu:
    name: {ja: 群別川, en: Gunbetsu River}
    districts:
      浜益区: [群別自治会]
    common: [小河川]
    criteria:
      - level: 3
        when: キキクル >= 赤 かつ 上昇
        source: 6(5) 群別川 ①
        notes:
          - ja: 職員、消防団、市民などからの現地の情報も合わせて判断する。
            en: 'Judge from local reports too: staff, the fire corps, residents.'
      - level: 4
        when: キキクル >= 紫 かつ 上昇
        source: 6(5) 群別川 ②
      - level: 5
        when: キキクル >= 黒
        source: 6(5) 群別川 ③

  hamamasu:
    name: {ja: 浜益川, en: Hamamasu River}
    gauges: [hamamasu]
    districts:
      浜益区: [川下自治会, 柏木自治会, 実田自治会, 御料地自治会]
    common: [小河川]
    criteria:
      - level: 3
        when: 浜益 >= 氾濫注意水位 かつ キキクル >= 赤 かつ 上昇
        source: 6(5) 浜益川 ①
      - level: 4
        when: 浜益 >= 氾濫危険水位 かつ キキクル >= 紫 かつ 上昇
        source: 6(5) 浜益川 ②
      - level: 5
        when: キキクル >= 黒
        source: 6(5) 浜益川 ③

  gokibiru:
    name: {ja: 濃昼川, en: Gokibiru River}
    gauges: [gokibiru]
    districts:
      浜益区: [濃昼自治会]
      厚田区: [濃昼町内会]
    common: [小河川]
    criteria:
      - level: 3
        when: キキクル >= 赤 かつ 上昇
        source: 6(5) 濃昼川 ①
        notes:
          - ja: 職員、消防団、市民などからの現地の情報も合わせて判断する。
            en: 'Judge from local reports too: staff, the fire corps, residents.'
      - level: 4
        when: 濃昼橋 >= 避難指示の基準水位 かつ キキクル >= 紫 かつ 上昇
        source: 6(5) 濃昼川 ②
      - level: 5
        when: キキクル >= 黒
        source: 6(5) 濃昼川 ③

  atsuta:
    name: {ja: 厚田川, en: Atsuta River}
    gauges: [atsuta-bridge, kaiun-bridge]
    districts:
      厚田区: [浜町町内会, 潮見町内会, 港元町町内会, 本町町内会, 栄町町内会,
        神明町町内会, 仲良町町内会, 柳川町町内会, 別狩南町内会, 別狩中央町内会,
        下発足町内会, 別狩東町内会, 発足自治会]
    common: [小河川]
    criteria:
      - level: 3
        when: (厚田橋下 >= 高齢者等避難の基準水位 または 開運橋 >= 氾濫注意水位) かつ キキクル >= 赤 かつ 上昇
        source: 6(5) 厚田川 ①
        notes:
          - ja: 「厚田橋下 もしくは 開運橋」のどちらかに、キキクルと上昇を合わせて読む。厚田川水位観測所は開運橋のこと。
            en: Read as either gauge, together with the colour and the rise. The Atsuta River station is Kaiun Bridge.
      - level: 3
        when: 厚田橋下 >= 高齢者等避難の基準水位
        source: 6(5) 厚田川 ①
        prompt: true
        notes:
          - ja: 厚田橋下の水位だけで足りるとも読めるため、判断を促す。
            en: The manual can also mean that this gauge alone is enough, so it calls for judgement.
      - level: 4
        when: (厚田橋下 >= 避難指示の基準水位 または 開運橋 >= 避難指示の基準水位) かつ キキクル >= 紫 かつ 上昇
        source: 6(5) 厚田川 ②
        notes:
          - ja: 「厚田橋下 もしくは 開運橋」のどちらかに、キキクルと上昇を合わせて読む。厚田川水位観測所は開運橋のこと。
            en: Read as either gauge, together with the colour and the rise. The Atsuta River station is Kaiun Bridge.
      - level: 4
        when: 厚田橋下 >= 避難指示の基準水位
        source: 6(5) 厚田川 ②
        prompt: true
        notes:
          - ja: 厚田橋下の水位だけで足りるとも読めるため、判断を促す。
            en: The manual can also mean that this gauge alone is enough, so it calls for judgement.
      - level: 5
        when: キキクル >= 黒
        source: 6(5) 厚田川 ③

  morai:
    name: {ja: 望来川, en: Morai River}
    gauges: [morai]
    districts:
      厚田区: [桂沢自治会, 望来中央町内会, 望来本沢西町内会, 望来第一町内会, 望来新興町内会,
        越後沢町内会]
    common: [小河川]
    criteria:
      - level: 3
        when: キキクル >= 赤 かつ 上昇
        source: 6(5) 望来川 ①
        notes:
          - ja: 職員、消防団、市民などからの現地の情報も合わせて判断する。
            en: 'Judge from local reports too: staff, the fire corps, residents.'
      - level: 4
        when: 望来河口橋 >= 避難指示の基準水位 かつ キキクル >= 紫 かつ 上昇
        source: 6(5) 望来川 ②
      - level: 5
        when: キキクル >= 黒
        source: 6(5) 望来川 ③

  masarikappu:
    name: {ja: 正利冠川, en: Masarikappu River}
    districts:
      厚田区: [越後沢町内会, 望来新興町内会, 望来更生町内会, 正利冠中央自治会, 正利冠南自治会]
    common: [小河川]
    criteria:
      - level: 3
        when: キキクル >= 赤 かつ 上昇
        source: 6(5) 正利冠川 ①
        notes:
          - ja: 職員、消防団、市民などからの現地の情報も合わせて判断する。
            en: 'Judge from local reports too: staff, the fire corps, residents.'
      - level: 4
        when: キキクル >= 紫 かつ 上昇
        source: 6(5) 正利冠川 ②
      - level: 5
        when: キキクル >= 黒
        source: 6(5) 正利冠川 ③

  shiratsukari:
    name: {ja: 知津狩川, en: Shiratsukari River}
    gauges: [shiratsukari]
    districts:
      厚田区: [白浜自治会, 中央自治会, 聚富本通自治会, 聚富団体新生自治会, 虹が原町内会]
      旧石狩市域: [五の沢町内会, 高岡町内会, 緑ヶ原町内会, 八幡町内会, 本町第3町内会]
    common: [小河川]
    criteria:
      - level: 3
        when: キキクル >= 赤 かつ 上昇
        source: 6(5) 知津狩川 ①
        notes:
          - ja: 職員、消防団、市民などからの現地の情報も合わせて判断する。
            en: 'Judge from local reports too: staff, the fire corps, residents.'
      - level: 4
        when: 知津狩新橋 >= 避難指示の基準水位 かつ キキクル >= 紫 かつ 上昇
        source: 6(5) 知津狩川 ②
      - level: 5
        when: キキクル >= 黒
        source: 6(5) 知津狩川 ③

  kyu-shiratsukari:
    name: {ja: 旧知津狩川, en: Old Shiratsukari River}
    gauges: [kyu-shiratsukari]
    districts:
      厚田区: [白浜自治会, 中央自治会]
    common: [小河川]
    criteria:
      - level: 3
        when: キキクル >= 赤 かつ 上昇
        source: 6(5) 旧知津狩川 ①
        notes:
          - ja: 職員、消防団、市民などからの現地の情報も合わせて判断する。
            en: 'Judge from local reports too: staff, the fire corps, residents.'
      - level: 4
        when: 旧知津狩橋 >= 避難指示の基準水位 かつ キキクル >= 紫 かつ 上昇
        source: 6(5) 旧知津狩川 ②
      - level: 5
        when: キキクル >= 黒
        source: 6(5) 旧知津狩川 ③

contacts:
  - id: bureau
    name: {ja: 石狩振興局 危機対策室, en: Ishikari Bureau crisis office}
    phone: 011-204-5818
    about: {ja: 被害情報と避難対策, en: Damage and evacuation}
  - name: {ja: 札幌管区気象台, en: Sapporo Regional Meteorological Office}
    phone: 011-611-6149
    about: {ja: 気象警報, en: Weather warnings}
  - name: {ja: 札幌河川事務所 計画課, en: Sapporo River Office}
    phone: 011-581-3207
    about: {ja: 国が管理する河川, en: State-run rivers}
  - name: {ja: 札幌建設管理部 維持管理課, en: Sapporo Construction Department}
    phone: 011-561-0411
    about: {ja: 道が管理する河川, en: Prefecture-run rivers}
  - name: {ja: 札幌方面北警察署, en: Sapporo Kita Police Station}
    phone: 011-727-0110
    about: {ja: 警察, en: Police}
  - name: {ja: 石狩消防署 警防課, en: Ishikari Fire Station}
    phone: 0133-74-7113
    about: {ja: 消防, en: Fire service}

# マニュアルの「9 避難情報の伝達方法」。
channels:
  - name: {ja: 危機管理課, en: Crisis Management}
    tasks:
      - ja: 北海道防災情報システム（Lアラート経由でテレビ・ラジオ・緊急速報メール・Web）
        en: Hokkaido disaster information system (L-Alert to TV, radio, emergency mail, web)
      - ja: 石狩市メール配信サービス
        en: City mailing list
      - ja: 石狩市公式X
        en: City X account
      - ja: 石狩市公式LINE
        en: City LINE account
      - ja: 電話・FAX（町内会・自治会、自主防災組織、避難支援関係者）
        en: Phone or fax to associations and helpers
      - ja: 電話・FAX（振興局、札幌開発建設部、気象台、北警察署、石狩消防署）
        en: Phone or fax to the bureau, the development bureau, JMA, police and fire
      - ja: 防災行政無線（同報系）
        en: Loudspeakers
      - ja: 緊急速報メール
        en: Emergency mail
      - ja: 広報車
        en: Loudspeaker cars
  - name: {ja: 厚田・浜益支所, en: Atsuta and Hamamasu branches}
    tasks:
      - ja: 電話・FAX（町内会・自治会、自主防災組織、避難支援関係者）
        en: Phone or fax to associations and helpers
  - name: {ja: 厚田支所, en: Atsuta branch}
    tasks:
      - ja: 防災行政無線（同報系・戸別受信機）
        en: Loudspeakers and home receivers
  - name: {ja: 浜益支所, en: Hamamasu branch}
    tasks:
      - ja: 防災行政無線（同報系）
        en: Loudspeakers
  - name: {ja: 秘書広報課, en: Public Relations}
    tasks:
      - ja: ホームページ
        en: Website
  - name: {ja: 保健福祉部, en: Health and Welfare}
    tasks:
      - ja: 電話・FAX（避難行動要支援者、要配慮者利用施設）
        en: Phone or fax to people who need help, and care facilities
  - name: {ja: 教育委員会, en: Board of Education}
    tasks:
      - ja: 電話・FAX（学校等）
        en: Phone or fax to schools
  - name: {ja: 石狩北部地区消防事務組合, en: Fire service}
    tasks:
      - ja: 消防車による広報
        en: Fire engines
      - ja: 電子メール（消防団）
        en: Mail to the fire corps
