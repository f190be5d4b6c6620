# 計画の有無にかかわらず、道内のどの機関にも当てはまる事項。
# 各機関の計画は、同じ ID で上書きするか、without で外せる。

# 番号のない連絡先は、各機関の計画が同じ ID で番号を付ける。
contacts:
  - id: bureau
    name: {ja: 所管の振興局, en: Your bureau}
  - id: prefecture
    name: {ja: 北海道 危機対策課, en: Hokkaido Crisis Management Division}
  - id: observatory
    name: {ja: 管轄の気象台, en: Your meteorological office}
  - id: residents
    name: {ja: 住民と地元の官公署, en: Residents and local public offices}
  - id: fdma
    name: {ja: 消防庁 応急対策室, en: Fire and Disaster Management Agency}
    phone: 03-5253-7527
    about:
      ja: 平日の日中。FAX 03-5253-7537
      en: Weekday daytime. Fax 03-5253-7537
  - id: fdma-night
    name: {ja: 消防庁 宿直室（夜間・休日）, en: The agency's night desk}
    phone: 03-5253-7777
    about: {ja: FAX 03-5253-7553, en: Fax 03-5253-7553}
  - name: {ja: 消防庁災害対策本部 情報集約班, en: The agency's disaster headquarters}
    phone: 03-5253-7510
    about: {ja: 消防庁に本部が置かれたとき, en: Once the agency has set one up}

weather:
  source: 気象庁の区分（石狩振興局地域災害対策要綱 第2節第7、第9）
  criteria:
    津波:
      津波注意報: 津波の高さ >= 0.2
      津波警報: 津波の高さ > 1
      大津波警報: 津波の高さ > 3
    降灰:
      少量: 降灰の厚さ > 0
      やや多量: 降灰の厚さ >= 0.1
      多量: 降灰の厚さ >= 1

municipalities:
  # 計画に channels がない市町村の、一般的な伝達手段。
  channels:
    - name: {ja: 防災担当, en: Disaster office}
      tasks:
        - {ja: 北海道防災情報システム（Lアラート・緊急速報メール）, en: 'Hokkaido disaster information system (L-Alert, emergency mail)'}
        - {ja: 防災行政無線・広報車, en: Loudspeakers and cars}
        - {ja: ホームページ・登録制メール・SNS, en: 'Website, mailing list and social media'}
        - {ja: 町内会・要配慮者利用施設・学校への電話, en: 'Phone to associations, care facilities and schools'}
        - {ja: 振興局・警察・消防への連絡, en: 'The bureau, the police and the fire service'}
  duties:
    report-quake:
      name: {ja: 地震の状況を振興局に報告する, en: Report the earthquake to the bureau}
      tell: [bureau]
      criteria:
        - when: 震度 >= 4
          source: 災害情報等報告取扱要領 1
        - when: 体感震度 >= 4
          source: 災害情報等報告取扱要領 1
          prompt: true
    report-casualties:
      name: {ja: 人的被害を振興局に報告する, en: Report casualties to the bureau}
      tell: [bureau]
      done-when: 提出した報告.報告の種類 = 最終報告
      criteria:
        - when: 記録 = 人的被害
          source: 災害情報等報告取扱要領 1
    report-damage:
      name: {ja: 被害を振興局に報告する, en: Report the damage to the bureau}
      tell: [bureau]
      done-when: 提出した報告.報告の種類 = 最終報告
      again: 24時間
      criteria:
        - when: 建物被害.用途 = 住家
          source: 災害情報等報告取扱要領 1
      judgement:
        - ja: 災害救助法が適用されるほどの被害か、国や道の財政支援が要りそうなとき
          en: The Relief Act may apply, or state or prefectural money may be needed
        - ja: 今は軽くても広がりそうなとき、広域の災害のとき
          en: It is slight but may grow, or is part of a wider disaster
        - ja: 社会的な影響が大きいとき、報告を指示されたとき
          en: It is of public concern, or a report has been asked for
    first-report:
      name:
        ja: 第1報を道と消防庁の両方に入れる
        en: Send the first report to the prefecture and straight to the agency
      tell: [bureau, fdma, fdma-night]
      within: 30分
      criteria:
        - when: 震度 >= 5強
          source: 直接即報基準（北斗市 第3節第2、奈井江町 第3節第3）
        - when: 直接即報基準の事故
          source: 直接即報基準（奈井江町 第3節第3の4）
        - when: 体感震度 >= 5強
          source: 直接即報基準（北斗市 第3節第2）
          prompt: true
      judgement:
        - ja: 航空機・大型タンカー・列車の火災、コンビナートや危険物の事故、原子力災害
          en: A fire on an aircraft, large tanker or train; an accident at a petrochemical complex or with hazardous materials; a nuclear disaster
        - ja: 列車・バスや人の集まる場所での死傷者15人以上の事故、ハイジャック、テロ、報道されるような救急・救助事故
          en: 15 or more hurt on a train, a bus or in a crowded place; a hijacking; terrorism; a rescue that makes the news
        - ja: ホテル・病院・映画館・百貨店の火災、報道されるような爆発や異臭
          en: A fire in a hotel, hospital, cinema or department store; an explosion or fumes that make the news
    report-direct:
      name:
        ja: 道に代えて消防庁へ直接報告する
        en: Report straight to the agency in place of the prefecture
      tell: [fdma, fdma-night]
      within: 30分
      criteria:
        - when: 道と連絡不能
          source: 北斗市 第3節第6、奈井江町 第3節第3の5
    danger-to-life:
      name:
        ja: 人命の危険や孤立を振興局の危機対策担当に直接知らせる
        en: Tell the bureau's crisis office directly of danger to life or isolation
      tell: [bureau]
      again: 0分
      criteria: &life
        - when: 記録 = 孤立地区 または 人的被害.程度 = 行方不明 または 堤防の異常.異常の内容 >= 決壊のおそれ
          source: 石狩振興局 第1節第4の5
      judgement:
        - {ja: そのほか、人命にかかわるおそれがあるとき, en: Any other danger to life}
    abnormal-sign:
      name:
        ja: 異常現象を気象台などに通報する
        en: Pass the abnormal sign on to the meteorological office
      tell: [observatory, bureau]
      again: 0分
      criteria:
        - when: 記録 = 異常現象
          source: 災害対策基本法 第54条
        - when: 記録 = 堤防の異常
          source: 石狩振興局 第2節第10の4
          prompt: true
          notes:
            - ja: 堤防の水漏れは、通報する異常現象に当たる。
              en: A leaking levee counts as an abnormal sign.
    tell-residents:
      name:
        ja: 特別警報を住民に知らせる（法定の義務）
        en: Tell residents of the emergency warning (required by law)
      tell: [residents]
      again: 1分
      criteria: &emergency
        - when: >-
            大雨 >= 特別警報 または 土砂災害 >= 特別警報 または 洪水 >= 特別警報 または 暴風 >= 特別警報 または
            暴風雪 >= 特別警報 または 大雪 >= 特別警報 または 波浪 >= 特別警報 または 高潮 >= 特別警報
          source: 気象業務法 第15条の2
        - when: 津波 >= 大津波警報 または 噴火警戒レベル >= 4
          source: 気象業務法 第15条の2
    clear-shore:
      name:
        ja: 海岸から人を退避させ、安全な場所から海面を監視する
        en: Clear the shore and watch the sea from a safe place
      tell: [residents]
      criteria:
        - when: 津波 >= 津波注意報
          source: 北斗市 第8節第1
        - when: 沿岸 かつ (体感震度 >= 4 または 震度 >= 4 または 長くゆっくりした揺れ)
          source: 北斗市 第8節第1
          notes:
            - {ja: 津波警報等が出ていなくても行う。, en: Do this even with no tsunami warning.}
    report-headquarters:
      name: {ja: 本部の設置を振興局に報告する, en: Tell the bureau that headquarters is set up}
      tell: [bureau]
      again: 0分
      criteria:
        - when: 本部.設置・廃止 = 設置
          source: 奈井江町 第3節第3の3
    report-flood-fighting:
      name:
        ja: 水防団・消防の出動や応援の要請を振興局に報告する
        en: Tell the bureau that crews are out or help is asked for
      tell: [bureau]
      again: 24時間
      criteria:
        - when: 出動人員.出動した人 = 水防団員
          source: 石狩振興局 第2節第3の2
        - when: その他の被害.被害項目 = turnout.fire-corps または その他の被害.被害項目 = turnout.fire-staff
          source: 石狩振興局 第2節第3の2
          prompt: true
          notes:
            - ja: 水防のための出動なら報告する。
              en: Report it if they turned out to fight a flood.
    report-help:
      name:
        ja: 応援や自衛隊派遣の要請を振興局に伝える
        en: Tell the bureau of the request for help
      tell: [bureau]
      again: 0分
      criteria:
        - when: 自衛隊・応援の要請.要請の状況 = 要請
          source: 石狩振興局 第1節第3、第2節第3の2
    report-calls:
      name:
        ja: 119番通報の殺到を道と消防庁に報告する
        en: Report the flood of 119 calls to the prefecture and the agency
      tell: [bureau, fdma, fdma-night]
      criteria:
        - when: 119番通報の殺到
          source: 北斗市 第3節第2
    gauge-report:
      name:
        ja: 回線が途絶しているなら、水位を電話か無線で通報する
        en: If the lines are down, phone or radio the water level in
      tell: [bureau]
      marks: [水防団待機水位, 氾濫注意水位]
      criteria:
        - when: 水位情報の回線途絶
          source: 石狩振興局 第2節第4の1(2)
          notes:
            - ja: 本来は観測所の管理者が行う通報。
              en: This is the gauge operator's duty, and a reminder here.
      judgement:
        - {ja: 水位が急に変わったとき, en: The level changes suddenly}
    final-report:
      name: {ja: 被害状況の最終報告を文書で出す, en: Send the final damage report in writing}
      tell: [bureau]
      within: 15日
      done-when: 提出した報告.報告の種類 = 最終報告
      criteria:
        - when: 記録 = 応急措置の完了
          source: 災害情報等報告取扱要領 2(2)ウ
    confirmed-report:
      name:
        ja: 確定報告を消防庁に文書で出す
        en: Send the confirmed report to the state in writing
      tell: [fdma]
      within: 20日
      criteria:
        - when: 記録 = 応急措置の完了
          source: 北斗市 第3節第6

bureaus:
  duties:
    report-damage:
      name: {ja: 管内の被害を道に報告する, en: Report the area's damage to the prefecture}
      tell: [prefecture]
      again: 24時間
      criteria:
        - when: 記録 = 人的被害
          source: 災害情報等報告取扱要領 1、3
        - when: 建物被害.用途 = 住家
          source: 災害情報等報告取扱要領 1、3
        - when: 震度 >= 4
          source: 災害情報等報告取扱要領 1、3
    danger-to-life:
      name:
        ja: 人命の危険や孤立を危機対策室に直接知らせ、道に報告する
        en: Tell the crisis office directly of danger to life or isolation, and the prefecture
      tell: [bureau, prefecture]
      again: 0分
      criteria: *life
    tell-municipalities:
      name:
        ja: 特別警報を市町村に通知する（法定の義務）
        en: Notify the municipalities of the emergency warning (required by law)
      tell:
        - {ja: 対象の市町村, en: The municipalities concerned}
      again: 1分
      criteria: *emergency

# 災害救助法の適用基準。from は人口の下限、ほかは滅失世帯数。
relief:
  note:
    ja: 災害救助法施行令 第1条第1項の1号と2号（平成25年改正時点）による目安です。3号（全道で 12,000 世帯以上が滅失した場合など）と4号（多数の人の生命や身体に危害が及ぶ場合、そのおそれがある場合）は、ここでは判定できません。基準に達していなくても適用されることがあり、適用は知事が決めます。
    en: This follows grounds 1 and 2 of Article 1 of the Act's enforcement order, as amended in 2013. It cannot judge ground 3 (such as 12,000 households lost in Hokkaido) or ground 4 (danger to many lives). The Act may apply below the threshold, and the governor decides.
  prefecture: 2500
  bands:
    - {from: 0, alone: 30, with-prefecture: 15}
    - {from: 5000, alone: 40, with-prefecture: 20}
    - {from: 15000, alone: 50, with-prefecture: 25}
    - {from: 30000, alone: 60, with-prefecture: 30}
    - {from: 50000, alone: 80, with-prefecture: 40}
    - {from: 100000, alone: 100, with-prefecture: 50}
    - {from: 300000, alone: 150, with-prefecture: 75}
