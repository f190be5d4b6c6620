# 標準の基準。市町村の計画に定めがないところで使う。
# 石狩市のマニュアルと、気象庁の情報の警戒レベル相当を一般化したもので、国のガイドラインの本文ではない。
# 防災担当者の確認は受けていない。

catalogue:
  ja: 基準水位は国土交通省「川の防災情報」の 2026-10-05 時点の値を加工したもの
  en: Marks processed from MLIT's 川の防災情報, as of 2026-10-05

# 観測所ごとの基準。「観測所」はその観測所を指す。
# with の水位がない観測所と、without の水位がある観測所では、その基準を使わない。
rivers:
  - level: 3
    when: 観測所 >= 避難判断水位
    with: 避難判断水位
  - level: 3
    when: 予測最高水位 >= 氾濫危険水位
    with: 氾濫危険水位
  - level: 3
    when: 洪水予報 >= 氾濫警戒情報
  - level: 3
    when: 水害リスクライン >= 赤
  - level: 3
    when: 発見 = 軽微な漏水・侵食
  - level: 3
    when: 夜間の大雨予想 >= 3
    notes:
      - {ja: 夕刻の時点で発令する。, en: Issue it by dusk.}
  - level: 3
    when: キキクル >= 赤
    prompt: true
  - level: 3
    when: 観測所 >= 氾濫注意水位
    with: 氾濫注意水位
    without: 避難判断水位
    prompt: true
    notes:
      - ja: この観測所には避難判断水位がないため、現地の状況で判断する。
        en: This gauge has no evacuation-decision level, so judge from what is seen on the spot.
  - level: 4
    when: 観測所 >= 氾濫危険水位
    with: 氾濫危険水位
  - level: 4
    when: 洪水予報 >= 氾濫危険情報
  - level: 4
    when: 水害リスクライン >= 紫
  - level: 4
    when: 発見 = 異常な漏水・侵食
  - level: 4
    when: 夜間の大雨予想 >= 4
    notes:
      - {ja: 夕刻の時点で発令する。, en: Issue it by dusk.}
  - level: 4
    when: 暴風を伴う台風の接近
  - level: 4
    when: キキクル >= 紫
    prompt: true
  - level: 5
    when: 洪水予報 >= occurred
  - level: 5
    when: 水害リスクライン >= 黒
  - level: 5
    when: キキクル >= 黒
  - level: 5
    when: 発見 = 樋門・水門の機能支障、排水機場の停止
    notes:
      - {ja: 影響する区域に絞って発令する。, en: Narrow the order to the area that it affects.}
  - level: 5
    when: 発見 = 漏水・侵食の進行、亀裂・すべり
  - level: 5
    when: 発見 = 決壊・越水・溢水
  - level: 5
    when: 大雨 >= 特別警報
    prompt: true

hazards:
  tsunami:
    - level: 4
      when: 津波 >= 津波警報
      notes:
        - ja: 津波警報と大津波警報では、浸水想定区域の全体が対象。
          en: A warning or a major warning concerns the whole inundation zone.
    - level: 4
      when: 津波 >= 津波注意報
      notes:
        - ja: 注意報でも、海岸と、防潮堤より海側は対象。
          en: Even an advisory concerns the shore and the sea side of the wall.
    - level: 4
      when: 沿岸 かつ (体感震度 >= 4 または 震度 >= 4 または 長くゆっくりした揺れ)
      for: 3時間
      until: 津波
      prompt: true
      notes:
        - ja: 津波警報等が届いていなくても、海岸から人を退避させる。
          en: Clear the shore even if no tsunami warning has come.
  landslide:
    - level: 3
      when: 土砂災害 >= 警報
      notes: &slopes
        - ja: 市町村全体に出る情報なので、土砂キキクルで対象の区域を絞り込む。
          en: The warning covers the whole municipality. Narrow the area by the landslide キキクル.
    - level: 4
      when: 土砂災害 >= 危険警報
      notes: *slopes
    - level: 4
      when: 前兆 = 地割れ または 前兆 = 山鳴り・異常音響 または 前兆 = 降雨中の水位低下
      prompt: true
    - level: 5
      when: 土砂災害 >= 特別警報
      notes: *slopes
  surge:
    - level: 3
      when: 高潮 >= 警報
      notes: &tide
        - ja: 予想される潮位で対象の区域を絞り込む。
          en: Narrow the area by the forecast tide.
    - level: 4
      when: 高潮 >= 危険警報
      notes: *tide
    - level: 5
      when: 高潮 >= 特別警報
      notes: *tide
  rain:
    - level: 3
      when: 大雨 >= 警報 または 洪水 >= 警報
      prompt: true
      notes: &streams
        - ja: 市町村全体に出る情報なので、浸水キキクルと洪水キキクルで対象の区域を絞り込む。
          en: The warning covers the whole municipality. Narrow the area by the flooding キキクル.
    - level: 4
      when: 大雨 >= 危険警報 または 洪水 >= 危険警報
      prompt: true
      notes: *streams
    - level: 5
      when: 大雨 >= 特別警報
      notes: *streams
  volcano:
    - level: 3
      when: 噴火警戒レベル >= 4
    - level: 4
      when: 噴火警戒レベル >= 5
