# どの計画にも当てはまる既定値。timing、safety、elsewhere は各計画で上書きできる。

timing:
  fresh: 90分
  expires: 24時間
  trend-from: 10分
  trend-to: 3時間
  quake: 72時間

# 出動する人の安全のための時間。どの計画にも定めがないので Genba が置いた値で、各計画で見直す。
safety:
  contact: 60分
  position: 5分
  withdraw: 20分
  gate: 15分

# 全国共通の水位の名称と、そこから始まる水位危険度レベル（0 はレベルなし）。
marks:
  水防団待機水位: {stage: 1, en: stand-by level}
  氾濫注意水位: {stage: 2, en: caution level}
  避難判断水位: {stage: 3, en: evacuation-decision level}
  氾濫危険水位: {stage: 4, en: danger level}
  氾濫開始相当水位: {stage: 5, en: overflow level}
  堤防天端高: {stage: 5, en: levee crest}
  高齢者等避難の基準水位: {stage: 0, en: level-3 mark}
  避難指示の基準水位: {stage: 0, en: level-4 mark}

# 計画の地点以外（ほかの川や水路、計画のない市町村）で見つかった異常の扱い。
elsewhere:
  - level: 3
    when: 発見 = 軽微な漏水・侵食
    source: 標準の基準
  - level: 4
    when: 発見 = 異常な漏水・侵食
    source: 標準の基準
  - level: 5
    when: 発見 = 漏水・侵食の進行、亀裂・すべり
    source: 標準の基準
  - level: 5
    when: 発見 = 決壊・越水・溢水
    source: 標準の基準
