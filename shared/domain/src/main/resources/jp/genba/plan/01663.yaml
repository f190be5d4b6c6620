# 浜中町。source は下記計画の第3章の中の位置（節のないものは第1節）。
# 書き方は docs/plans.md。使う前に、現行の計画と照らし合わせること。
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
      - when: 緊急地震速報
        source: 第4の1 連絡体制 (1)
        prompt: true
    judgement:
      - ja: 注意報が数時間のうちに警報になりそうなとき
        en: An advisory may become a warning within hours
      - ja: 台風や低気圧で被害が見込まれるとき、町長が必要と認めたとき
        en: A typhoon or low is expected to do damage, or the mayor sees the need
    musters:
      - {ja: 防災対策室長、防災係長、防災係, en: The head of the disaster office and its staff}
      - ja: 必要なら総務班と災害応急対策部から1～2名
        en: One or two from general affairs and emergency works, if needed
    tasks:
      - ja: 気象台などから情報を集め、いつでも連絡できるようにしておく
        en: Gather information from the meteorological office and stay ready to pass it on
      - when: 地方の震度 >= 4
        then:
          ja: 防災行政無線の自動放送を確かめ、流れなければ手動で放送する（時間外は浜中消防署）
          en: Check the automatic broadcast, and make it by hand if it failed (the fire station does out of hours)
  1:
    name: {ja: 第1非常配備（災害警戒本部）, en: Tier 1 (alert headquarters)}
    criteria:
      - when: 震度 >= 4
        source: 第4の1 第1非常配備 (4)
      - when: 津波 >= 津波注意報
        source: 第4の1 第1非常配備 (5)
      - when: 遠地津波の予想高さ >= 0.2
        source: 第4の1 第1非常配備 (6)
        prompt: true
      - when: 体感震度 >= 4
        source: 第4の1 第1非常配備 (4)
        prompt: true
        notes:
          - ja: 体感による震度。震度情報で確かめる。
            en: 'Judged by feel: confirm it with the official intensity.'
      - when: 記録 = 孤立地区 または 記録 = 人的被害
        source: 第2の2 災害警戒本部の設置基準
        prompt: true
        notes:
          - ja: 応急対策が要るか、被害が広がりそうなら設置する。
            en: Set it up if a response is needed or the damage may grow.
    judgement:
      - ja: 局地的で軽い被害が出たか出そうで、初期の対策や状況の把握が要るとき
        en: Slight local damage is done or feared, and needs a first response or a survey
      - ja: 住家の被害、避難、交通やライフラインの障害で対策が要るとき
        en: Damaged homes, evacuation or cut lifelines need a response
      - {ja: 町長が必要と認めたとき, en: The mayor sees the need}
    musters:
      - ja: 副町長、防災対策室長、総務課長、建設課長、水道課長、防災係長、防災係
        en: The deputy mayor, the disaster office, and the heads of general affairs, construction and water
      - ja: 総務班と災害応急対策部から2～3名
        en: Two or three from general affairs and emergency works
      - when: 津波 >= 津波注意報
        then:
          ja: 水産課長、総務対策部、避難対策部、防災ステーション
          en: The head of fisheries, the general and evacuation departments, and the gate station
    tasks:
      - ja: 災害警戒本部を置き、情報を集めて伝える
        en: Set up the alert headquarters, and gather and pass on information
      - when: 震度 >= 4 または 津波 >= 津波注意報
        then:
          ja: 防災行政無線の自動放送を確かめ、流れなければ手動で放送する（時間外は浜中消防署）
          en: Check the automatic broadcast, and make it by hand if it failed (the fire station does out of hours)
      - when: 津波 >= 津波注意報
        then:
          ja: 沿岸の地区に知らせ、水門と陸閘を閉める準備をする
          en: Tell the coast, and make ready to close the gates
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
      - when: 遠地津波の予想高さ >= 1
        source: 第4の1 第2非常配備 (5)
        prompt: true
        notes:
          - ja: 計画は1～2 m程度とする。ちょうど1 mと、2 mを超える場合もここに含める。
            en: The plan says about 1 to 2 m. Exactly 1 m, and over 2 m, are taken here too.
      - when: 体感震度 >= 5弱
        source: 第4の1 第2非常配備 (3)
        prompt: true
        notes:
          - ja: 体感による震度。震度情報で確かめる。
            en: 'Judged by feel: confirm it with the official intensity.'
    judgement:
      - ja: 局地的な災害や比較的軽い災害が起きたか、起きそうなとき
        en: A local or lesser disaster has struck or threatens
      - ja: 多くの被害、孤立、大きな事故で本部が要るとき、町長が命じたとき
        en: Wide damage, isolation or a serious accident needs headquarters, or the mayor orders it
    musters:
      - ja: 町長、副町長、防災対策室、総務課長、建設課長、水道課長
        en: The mayor, the deputy, the disaster office, and the heads of general affairs, construction and water
      - ja: 総務対策部、災害応急対策部と、関係する部の必要な人数
        en: The general and emergency works departments, and whoever else is needed
      - when: 津波 >= 津波警報
        then: {ja: 全職員（指定の防災拠点へ）, en: 'All staff, at their designated bases'}
      - when: 津波 >= 津波注意報
        then:
          ja: 水産課長、避難対策部、防災ステーション
          en: The head of fisheries, the evacuation department and the gate station
    tasks:
      - ja: 災害対策本部を置き、各部が分担の活動にあたる
        en: Set up headquarters; each department takes up its part
      - when: 津波 >= 津波警報
        then:
          ja: 海岸地区に避難指示を知らせ、水門・陸閘・樋管を閉める
          en: Tell the coast of the evacuation order, and close the gates and sluices
      - when: 津波 >= 津波警報
        then:
          ja: 避難の周知、避難の支援、水門の閉鎖を先に行う。到達まで間がなければ、まず自分が避難する
          en: Warning people, helping them out and closing gates come first. If the wave is near, flee first
      - when: 震度 >= 5弱 または 津波 >= 津波警報
        then:
          ja: 防災行政無線の自動放送を確かめ、流れなければ手動で放送する（時間外は浜中消防署）
          en: Check the automatic broadcast, and make it by hand if it failed (the fire station does out of hours)
  3:
    name: {ja: 第3非常配備（災害対策本部）, en: Tier 3 (headquarters)}
    criteria:
      - when: 震度 >= 6弱
        source: 第4の1 第3非常配備 (3)
      - when: 津波 >= 大津波警報
        source: 第4の1 第3非常配備 (4)
      - when: 体感震度 >= 6弱
        source: 第4の1 第3非常配備 (3)
        prompt: true
        notes:
          - ja: 体感による震度。震度情報で確かめる。
            en: 'Judged by feel: confirm it with the official intensity.'
    judgement:
      - {ja: 重大な災害が起きたとき, en: A grave disaster has struck}
      - ja: 広い範囲の災害や甚大な被害が見込まれ、町長が命じたとき
        en: Wide or very great damage is expected, and the mayor orders it
    musters:
      - {ja: 全職員（指示を待たずに参集する）, en: 'All staff, without waiting to be called'}
      - when: 津波 >= 津波警報
        then: {ja: 全職員（指定の防災拠点へ）, en: 'All staff, at their designated bases'}
    tasks:
      - ja: 災害対策本部を置き、全員で分担の活動にあたる
        en: Set up headquarters; everyone takes up their part
      - when: 津波 >= 津波警報
        then:
          ja: 海岸地区に避難指示を知らせ、水門・陸閘・樋管を閉める
          en: Tell the coast of the evacuation order, and close the gates and sluices
      - when: 津波 >= 津波警報
        then:
          ja: 避難の周知、避難の支援、水門の閉鎖を先に行う。到達まで間がなければ、まず自分が避難する
          en: Warning people, helping them out and closing gates come first. If the wave is near, flee first
      - when: 震度 >= 6弱 または 津波 >= 津波警報
        then:
          ja: 防災行政無線の自動放送を確かめ、流れなければ手動で放送する（時間外は浜中消防署）
          en: Check the automatic broadcast, and make it by hand if it failed (the fire station does out of hours)

sections:
  - name: {ja: 総務班, en: General affairs}
    tasks:
      - ja: 本部の運営、警報と避難情報の伝達、被害の取りまとめ、職員の招集、災害日誌
        en: Runs headquarters; passes on warnings and orders; collects damage; calls staff; the diary
  - name: {ja: 記録班, en: Records}
    tasks:
      - {ja: 被害と対応の撮影、記録, en: Photographs and records the damage and the response}
  - name: {ja: 避難支援班, en: Evacuation support}
    tasks:
      - ja: 要支援者の避難、生活の援護、救援物資、ボランティア
        en: Helps vulnerable people out; relief goods; volunteers
  - name: {ja: 避難所対策班, en: Shelters}
    tasks:
      - ja: 避難所の開設、暖房や毛布、避難者の世話
        en: Opens, heats and supplies the shelters
  - name: {ja: 避難状況確認班, en: Evacuee count}
    tasks:
      - ja: 避難者数、必要な物資、安否の確認
        en: Counts evacuees and their needs; checks on safety
  - name: {ja: 避難路誘導班, en: Route guidance}
    tasks:
      - {ja: 湯沸坂などの避難路での誘導, en: Guides people on the evacuation routes}
  - name: {ja: 給食班, en: Meals}
    tasks:
      - {ja: 炊き出しと、備蓄の食料・水の配布, en: Cooks and hands out food and water}
  - name: {ja: 医療対策班, en: Medical care}
    tasks:
      - {ja: 医療と助産、救護所、医薬品の確保, en: 'Treatment, first-aid posts and medicines'}
  - name: {ja: 災害応急対策班, en: Emergency works}
    tasks:
      - ja: 道路・河川・上下水道・建物の調査と応急対策、水位と雨量、除雪
        en: Surveys and mends roads, rivers, water and buildings; levels and rain; snow
  - name: {ja: 文教対策班, en: Education}
    tasks:
      - ja: 児童・生徒の避難、学校などの被害調査、避難所としての開放
        en: Evacuates pupils; surveys schools and opens them as shelters
  - name: {ja: 水門班, en: Gates}
    tasks:
      - {ja: 水門・陸閘・樋管の閉鎖と点検, en: Closes and checks the gates and sluices}

duties:
  ready-gates:
    name:
      ja: 沿岸の地区に知らせ、水門と陸閘を閉める準備をする
      en: Tell the coast, and make ready to close the gates
    tell:
      - residents
      - {ja: 水門班, en: The gates section}
    criteria:
      - when: 津波 >= 津波注意報
        source: 第4の1 第1非常配備 配備内容 (3)
  close-gates:
    name:
      ja: 海岸地区に避難指示を知らせ、水門・陸閘・樋管を閉める
      en: Tell the coast of the evacuation order, and close the gates and sluices
    tell:
      - residents
      - {ja: 水門班, en: The gates section}
    criteria:
      - when: 津波 >= 津波警報
        source: 第4の1 第2・第3非常配備 配備内容 (2)
  night-call:
    name:
      ja: 勤務時間外なら、宿日直者は防災対策室長に連絡する
      en: Out of hours, the duty officer calls the head of the disaster office
    tell:
      - {ja: 防災対策室長, en: The head of the disaster office}
    again: 1分
    criteria:
      - when: 大雨 >= 警報 または 土砂災害 >= 警報 または 暴風 >= 警報 または 暴風雪 >= 警報
        source: 第2節第2の1(6)イ
      - when: 洪水 >= 特別警報 または 大雪 >= 特別警報 または 波浪 >= 特別警報 または 高潮 >= 特別警報
        source: 第2節第2の1(6)イ
      - when: 記録 = 異常現象
        source: 第4の3(2)イ
      - when: 洪水 >= 警報 または 大雪 >= 警報 または 波浪 >= 警報 または 高潮 >= 警報
        source: 第4の3(2)イ
        prompt: true
        notes:
          - ja: 第2節の連絡する警報の一覧にはないが、第1節は警報を限っていない。
            en: One section of the plan leaves this warning off its list, but another asks for every warning.
    judgement:
      - ja: 災害が起きて、すぐに応急措置が要るとき
        en: A disaster has struck and needs action at once
  abnormal-sign:
    name:
      ja: 異常現象を気象台などに通報し、規模や内容に応じて住民に知らせる
      en: Pass the abnormal sign on to the meteorological office, and tell residents as it warrants
    tell: [observatory, bureau, residents]
    again: 0分
    criteria:
      - when: 記録 = 異常現象
        source: 第2節第3の3
      - when: 記録 = 堤防の異常
        source: 第2節第3の3
        prompt: true
        notes:
          - ja: 堤防の水漏れ、溢水、決壊は、通報する異常現象に当たる。
            en: A levee that leaks, overflows or breaks counts as an abnormal sign.
  announce-headquarters:
    name:
      ja: 本部の設置や廃止を通知し、公表する
      en: Announce that headquarters is set up or closed
    again: 0分
    tell:
      - {ja: 庁内と出先の職員, en: Staff at the town hall and branches}
      - bureau
      - {ja: 釧路東部消防組合, en: Kushiro East fire service}
      - {ja: 厚岸警察署, en: Akkeshi Police Station}
      - {ja: 防災会議の構成機関, en: Members of the disaster council}
      - {ja: 近隣の市町村長, en: Neighbouring mayors}
      - residents
    criteria:
      - when: 本部.本部の種類 = 災害対策本部
        source: 第3の1(2)

contacts:
  - id: observatory
    name: {ja: 釧路地方気象台（観測予報）, en: 'Kushiro Meteorological Office, forecasts'}
    phone: 0154-31-5110
  - name: {ja: 釧路地方気象台（防災）, en: 'Kushiro Meteorological Office, disasters'}
    phone: 0154-31-5146
  - id: bureau
    name: {ja: 釧路総合振興局, en: Kushiro Bureau}

# 警報の複合基準は原文が (5, 20, 4) で、(5, 20.4) と読む。大雨注意報の「雨量基準 6」は表面雨量指数と読む。
weather:
  source: 第2節第2の1、6（令和2年8月6日現在）
  criteria:
    大雨:
      注意報: 表面雨量指数 >= 6
      警報: 表面雨量指数 >= 10
    土砂災害:
      注意報: 土壌雨量指数 >= 66
      警報: 土壌雨量指数 >= 114
    洪水:
      注意報:
        - 姉別川の流域雨量指数 >= 10.3
        - ノコベリベツ川の流域雨量指数 >= 16.4
        - 琵琶瀬川の流域雨量指数 >= 9.6
        - 表面雨量指数 >= 5 かつ ノコベリベツ川の流域雨量指数 >= 16.4
      警報:
        - 姉別川の流域雨量指数 >= 12.9
        - ノコベリベツ川の流域雨量指数 >= 20.5
        - 琵琶瀬川の流域雨量指数 >= 12
        - 表面雨量指数 >= 5 かつ ノコベリベツ川の流域雨量指数 >= 20.4
    暴風:
      注意報:
        - 平均風速 >= 12
        - 海上の平均風速 >= 15
      警報:
        - 平均風速 >= 20
        - 海上の平均風速 >= 25
    暴風雪:
      注意報:
        - 平均風速 >= 10 かつ 雪による視程障害
        - 海上の平均風速 >= 15 かつ 雪による視程障害
      警報:
        - 平均風速 >= 18 かつ 雪による視程障害
        - 海上の平均風速 >= 25 かつ 雪による視程障害
    大雪:
      注意報: 12時間降雪量 >= 20
      警報: 12時間降雪量 >= 40
    波浪:
      注意報: 有義波高 >= 3.0
      警報: 有義波高 >= 6.0
    高潮:
      注意報:
        when: 潮位 >= 0.9
        notes:
          - ja: この潮位は2026年5月より前の基準の値。現在の基準を確かめること。
            en: This tide figure dates from before May 2026. Check the present one.
      警報:
        when: 潮位 >= 1.1
        notes:
          - ja: この潮位は2026年5月より前の基準の値。現在の基準を確かめること。
            en: This tide figure dates from before May 2026. Check the present one.
    記録的短時間大雨:
      あり: 1時間雨量 >= 80
    着氷:
      注意報: 水温 <= 4 かつ 気温 <= -5 かつ (平均風速 >= 8 または 海上の平均風速 >= 8)
    融雪:
      注意報: 24時間の雨量と融雪量 >= 60
    濃霧:
      注意報: 視程 <= 200
    乾燥:
      注意報: 最小湿度 <= 30 かつ 実効湿度 <= 60
    なだれ:
      注意報:
        - 24時間降雪量 >= 30
        - 積雪の深さ >= 50 かつ 日平均気温 >= 5
    低温:
      注意報:
        - when: 最高気温の平年差 <= -8
          prompt: true
          notes:
            - ja: 4月～10月に、2日以上続くとき。
              en: From April to October, if it lasts two days or more.
        - when: 最低気温の平年差 <= -7
          prompt: true
          notes:
            - ja: 11月～3月の基準。
              en: This holds from November to March.
    霜:
      注意報: 最低気温 <= 3
    火災気象通報:
      あり:
        - 最小湿度 <= 30 かつ 実効湿度 <= 60
        - 平均風速 >= 12
