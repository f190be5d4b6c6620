# 奈井江町。source は下記計画の第3章の中の位置。この章には非常配備の基準がない。
# 書き方は docs/plans.md。使う前に、現行の計画と照らし合わせること。
format: 1
office: 01424
title: {ja: 奈井江町地域防災計画 災害通信情報計画, en: Naie Town disaster communication plan}

duties:
  night-call:
    name:
      ja: 夜間・休日なら、宿日直職員は受理票に書いて総務課長に連絡する
      en: At night or on a holiday, the duty officer fills in the slip and calls the head of general affairs
    tell: [general-affairs]
    again: 1分
    criteria:
      - when: >-
          大雨 >= 警報 または 土砂災害 >= 警報 または 洪水 >= 警報 または 暴風 >= 警報 または
          暴風雪 >= 警報 または 大雪 >= 警報
        source: 第1節第3の3 ア
      - when: 記録 = 水防警報
        source: 第1節第3の3 イ
      - when: 記録 = 異常現象
        source: 第3節第1の4
    judgement:
      - ja: 住民から災害や被害の知らせを受けたとき
        en: A resident reports a disaster or damage
  night-advisory:
    name:
      ja: 夜間・休日の注意報は、府県気象情報を伴えば総務課長に連絡する
      en: At night or on a holiday, call the head of general affairs if the advisory comes with a weather bulletin
    tell: [general-affairs]
    criteria:
      - when: >-
          大雨 >= 注意報 または 土砂災害 >= 注意報 または 洪水 >= 注意報 または 暴風 >= 注意報 または
          暴風雪 >= 注意報 または 大雪 >= 注意報 または 融雪 >= 注意報 または 濃霧 >= 注意報 または
          乾燥 >= 注意報 または なだれ >= 注意報 または 低温 >= 注意報 または 霜 >= 注意報
        source: 第1節第3の3 ウ
        prompt: true
        notes:
          - ja: 伴わなければ、当直明けに受理票を出すだけでよい。
            en: If it does not, hand the slip in when the shift ends.
  pass-warning:
    name:
      ja: 警報を総務課参事に伝え、指示を受けて関係先に知らせる
      en: Tell the general affairs counsellor of the warning, and pass it on as told
    tell:
      - {ja: 総務課参事, en: The general affairs counsellor}
      - ja: 庁内の関係課、教育委員会、消防の奈井江・浦臼支署、関係団体、連合区長（総務課長から）
        en: Departments, the school board, the fire branch, other bodies and ward heads, by the head of general affairs
      - {ja: 各学校（教育委員会事務局長から）, en: 'Schools, by the school board''s director'}
      - ja: 認定こども園（保健福祉課長から）
        en: The nursery, by the head of health and welfare
      - residents
    criteria:
      - when: >-
          大雨 >= 警報 または 土砂災害 >= 警報 または 洪水 >= 警報 または 暴風 >= 警報 または
          暴風雪 >= 警報 または 大雪 >= 警報
        source: 第1節第3の2
    judgement:
      - {ja: 勤務時間中に注意報を受けたとき, en: An advisory arrives in office hours}
  abnormal-sign:
    name:
      ja: 異常現象を気象台などに通報し、規模や内容に応じて住民に知らせる
      en: Pass the abnormal sign on to the meteorological office, and tell residents as it warrants
    tell: [observatory, bureau, residents]
    again: 0分
    criteria:
      - when: 記録 = 異常現象
        source: 第3節第1の3
      - when: 記録 = 堤防の異常
        source: 第3節第1の3
        prompt: true
        notes:
          - ja: 堤防の水漏れ、溢水、決壊は、通報する異常現象に当たる。
            en: A levee that leaks, overflows or breaks counts as an abnormal sign.

fallback:
  - {ja: 一般の電話と災害時優先電話, en: Ordinary and priority phones}
  - ja: 砂川警察署の警察電話、北海道電力の専用電話
    en: The police's lines at Sunagawa, or the power company's
  - ja: 町の防災行政無線、消防無線、北海道総合行政情報ネットワーク、非常無線通信協議会の無線局
    en: Town radio, fire radio, the prefecture's network, or the emergency radio council's stations
  - {ja: アマチュア無線に協力を頼む, en: Ask radio amateurs for help}
  - {ja: 車か徒歩で伝達員を出す, en: Send a courier by car or on foot}

contacts:
  - id: bureau
    name: {ja: 空知総合振興局 地域政策課, en: 'Sorachi Bureau, regional policy'}
    phone: 0126-20-0033
  - id: observatory
    name: {ja: 札幌管区気象台, en: Sapporo Regional Meteorological Office}
    phone: 011-611-0170
  - id: general-affairs
    name:
      ja: 総務課長（不在なら防災交通係長）
      en: The head of general affairs, or else the disaster and traffic chief
  - {name: 岩見沢道路事務所, phone: 0126-22-4000}
  - {name: 滝川河川事務所, phone: 0125-76-2211}
  - {name: 札幌建設管理部 滝川出張所, phone: 0125-22-3434}
  - {name: 砂川警察署, phone: 0125-54-0110}
  - name: 北海道総合通信局 防災対策推進室
    phone: 011-747-6451
    about: {ja: 通信機器や電源車の借り受け, en: To borrow radios or a generator truck}

weather:
  source: 第1節第2の4～6
  criteria:
    大雨:
      注意報: 表面雨量指数 >= 9
      警報: 表面雨量指数 >= 13
    土砂災害:
      注意報: 土壌雨量指数 >= 87
      警報: 土壌雨量指数 >= 149
    洪水:
      注意報:
        - 奈井江川の流域雨量指数 >= 7.7
        - 豊沼奈江川の流域雨量指数 >= 7.9
      警報:
        - 奈井江川の流域雨量指数 >= 9.7
        - 豊沼奈江川の流域雨量指数 >= 9.9
    暴風:
      注意報: 平均風速 >= 12
      警報: 平均風速 >= 18
    暴風雪:
      注意報: 平均風速 >= 10 かつ 雪による視程障害
      警報: 平均風速 >= 16 かつ 雪による視程障害
    大雪:
      注意報: 12時間降雪量 >= 30
      警報: 12時間降雪量 >= 50
    記録的短時間大雨:
      あり: 1時間雨量 >= 100
    融雪:
      注意報: 24時間の雨量と融雪量 >= 70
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
        - when: 平均気温の平年差 <= -5
          prompt: true
          notes:
            - ja: 5月～10月に、2日以上続くとき。
              en: From May to October, if it lasts two days or more.
        - when: 最低気温の平年差 <= -8
          prompt: true
          notes:
            - ja: 11月～4月の基準。
              en: This holds from November to April.
    霜:
      注意報: 最低気温 <= 3
    火災気象通報:
      あり:
        - 最小湿度 <= 30 かつ 実効湿度 <= 60
        - 平均風速 >= 12
