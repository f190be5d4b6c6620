# 石狩振興局と管内8市町村。source は下記要綱の第2章の中の位置。
# 書き方は docs/plans.md。使う前に、現行の計画と照らし合わせること。
format: 1
office: ishikari
title: {ja: 石狩振興局地域災害対策要綱, en: Ishikari Bureau disaster outline}

tiers:
  1a:
    name: {ja: 第1非常配備①, en: Tier 1-1}
    criteria:
      - when: 震度 >= 4
        source: 第1節第4の2 第1非常配備① 1
      - when: >-
          大雨 >= 警報 または 土砂災害 >= 警報 または 洪水 >= 警報 または 暴風 >= 警報 または
          暴風雪 >= 警報 または 大雪 >= 警報 または 波浪 >= 警報 または 高潮 >= 警報
        source: 第1節第4の2 第1非常配備① 2
      - when: 噴火警戒レベル >= 2
        source: 第1節第4の2 第1非常配備① 3
      - when: 緊急地震速報
        source: 第1節第4の2 第1非常配備① 2
        prompt: true
      - when: 体感震度 >= 4
        source: 第1節第4の2 第1非常配備① 1
        prompt: true
        notes:
          - ja: 体感による震度。震度情報で確かめる。
            en: 'Judged by feel: confirm it with the official intensity.'
    judgement:
      - ja: 警報以外でも、警戒の要る気象などの情報を受けたとき
        en: Weather information short of a warning calls for watchfulness
    musters:
      - ja: 総務班（危機対策室、地域政策課）
        en: 'General affairs: the crisis office and regional policy'
      - {ja: 土木技術班（班が定める要員）, en: 'Civil engineering: the staff that it names'}
    tasks:
      - {ja: 総務班は情報を集める, en: General affairs gathers information}
      - ja: 土木技術班は施設の状況を集め、必要なら巡視を指示する
        en: Civil engineering checks on its works and orders patrols as needed
  1b:
    name: {ja: 第1非常配備②, en: Tier 1-2}
    criteria:
      - when: 津波 >= 津波注意報
        source: 第1節第4の2 第1非常配備② 1
      - when: 土砂災害 >= 土砂災害警戒情報
        source: 第1節第4の2 第1非常配備② 2
    judgement:
      - ja: 災害が起きたか起きそうで、対策が要るとき
        en: A disaster has struck or threatens, and needs a response
      - {ja: 振興局長が指示したとき, en: The head of the bureau orders it}
    musters:
      - ja: 総務班（危機対策室、地域政策課、総務課）
        en: 'General affairs: the crisis office, regional policy and administration'
      - ja: 保健環境班（保健行政室と千歳地域保健室の企画総務課）
        en: 'Health and environment: planning staff of both health offices'
      - {ja: 産業経済班（産業振興部の各課）, en: 'Industry: each division'}
      - {ja: 土木技術班（班が定める要員）, en: 'Civil engineering: the staff that it names'}
    tasks:
      - ja: 少人数で情報の収集、伝達、連絡調整にあたり、次の配備に備える
        en: A few staff gather and pass on information, ready for the next tier
  2:
    name: {ja: 第2非常配備（地方連絡本部）, en: Tier 2 (liaison headquarters)}
    criteria:
      - when: 震度 >= 5弱
        source: 第1節第4の2 第2非常配備 1
      - when: 津波 >= 津波警報
        source: 第1節第4の2 第2非常配備 2
      - when: 噴火警戒レベル >= 3
        source: 第1節第4の2 第2非常配備 3
      - when: 体感震度 >= 5弱
        source: 第1節第4の2 第2非常配備 1
        prompt: true
        notes:
          - ja: 体感による震度。震度情報で確かめる。
            en: 'Judged by feel: confirm it with the official intensity.'
      - when: 記録 = 孤立地区 または 記録 = 人的被害
        source: 第1節第1の2 地方連絡本部の設置基準
        prompt: true
        notes:
          - ja: 応急対策が要るか、被害が広がりそうなら設置する。
            en: Set it up if a response is needed or the damage may grow.
    judgement:
      - ja: 大型の台風などで被害が見込まれるとき
        en: A large typhoon or the like is expected to do damage
      - ja: 床上浸水や全半壊が出て、さらに広がりそうなとき
        en: Homes are flooded or wrecked, and more may be
      - ja: 避難者、交通やライフラインの障害、大きな事故で対策が要るとき
        en: Evacuees, cut transport or lifelines, or a serious accident need a response
      - ja: 地方連絡本部が置かれたとき、振興局長が指示したとき
        en: The liaison headquarters is set up, or the head of the bureau orders it
    musters:
      - ja: 総務班（危機対策室、地域政策課、総務課、課税課、納税課）
        en: 'General affairs: all five divisions'
      - ja: 保健環境班（保健行政室、千歳地域保健室、社会福祉課、環境生活課）
        en: 'Health and environment: both health offices, welfare and environment'
      - ja: 産業経済班（産業振興部の各課、森林室、農業改良普及センター、家畜保健衛生所、水産技術普及指導所）
        en: 'Industry: each division, and the forest, farm, livestock and fishery offices'
      - {ja: 土木技術班（班が定める要員）, en: 'Civil engineering: the staff that it names'}
    tasks:
      - ja: 所定の人数で、すぐに応急活動を始められるようにする
        en: The set staff stand ready to begin the response at once
  3:
    name: {ja: 第3非常配備（地方本部）, en: Tier 3 (regional headquarters)}
    criteria:
      - when: 震度 >= 6弱
        source: 第1節第4の2 第3非常配備 1
      - when: 津波 >= 大津波警報
        source: 第1節第4の2 第3非常配備 2
      - when: >-
          大雨 >= 特別警報 または 土砂災害 >= 特別警報 または 洪水 >= 特別警報 または 暴風 >= 特別警報 または
          暴風雪 >= 特別警報 または 大雪 >= 特別警報 または 波浪 >= 特別警報 または 高潮 >= 特別警報
        source: 第1節第4の2 第3非常配備 3
      - when: 噴火警戒レベル >= 4
        source: 第1節第4の2 第3非常配備 4
      - when: 体感震度 >= 6弱
        source: 第1節第4の2 第3非常配備 1
        prompt: true
        notes:
          - ja: 体感による震度。震度情報で確かめる。
            en: 'Judged by feel: confirm it with the official intensity.'
    judgement:
      - ja: 多くの住家や人に被害が出たか出そうで、広がる見込みのとき
        en: Many homes or people are or may be harmed, and it is expected to grow
      - ja: 孤立、避難、交通やライフラインの障害が各地で起きたとき
        en: Isolation, evacuation or cut lifelines are widespread
      - ja: 大規模な事故、火災、長い停電、広い冷湿害のとき
        en: There is a major accident or fire, a long blackout or widespread crop failure
      - ja: 地方本部が置かれたとき、知事が指示したとき
        en: The regional headquarters is set up, or the governor orders it
    musters:
      - ja: 全班（第2非常配備の要員に、必要なだけ加える）
        en: 'Every section: the tier 2 staff and as many more as needed'
    tasks:
      - ja: 各班が分担の応急活動にあたる
        en: Each section carries out its part of the response

sections:
  - name: {ja: 総務班, en: General affairs}
    tasks:
      - ja: 警報や水防警報の受理と伝達、被害の取りまとめと報告
        en: Receives and passes on warnings; collects and reports damage
      - ja: 本部の運営、自衛隊の派遣要請、広報、災害日誌
        en: Runs headquarters; requests the Self-Defense Forces; press; the diary
  - name: {ja: 保健環境班, en: Health and environment}
    tasks:
      - ja: 救助法の事務、医療と防疫、給水、要配慮者の支援、廃棄物
        en: Relief, medicine, hygiene, water, vulnerable people and waste
  - name: {ja: 産業経済班, en: Industry}
    tasks:
      - ja: 商工・農林水産・建築物の被害調査、物資と燃料、応急危険度判定
        en: Damage to business, farms, forests, fisheries and buildings; supplies; safety assessment
  - name: {ja: 土木技術班, en: Civil engineering}
    tasks:
      - ja: 道路・河川・ダムの巡視と応急対策、水防警報と土砂災害警戒情報の発表
        en: Patrols and mends roads, rivers and dams; issues flood calls and landslide alerts
  - name: {ja: 協力班, en: Support}
    tasks:
      - ja: 所管の被害調査と、ほかの班の応援
        en: Surveys its own damage and helps the other sections

duties:
  report-tier:
    name:
      ja: 非常配備の決定や解除を道に報告する
      en: Report the tier, or standing down, to the prefecture
    tell: [prefecture]
    again: 0分
    criteria:
      - when: 記録 = 非常配備
        source: 第1節第4の4、6
  pass-flood-call:
    name: {ja: 水防警報を伝達する, en: Pass the flood-fighting call on}
    tell: [listed]
    again: 0分
    criteria:
      - when: 記録 = 水防警報
        source: 第2節第3
  pass-flood-fighting:
    name:
      ja: 水防団の出動や応援の要請を札幌開発建設部に報告する
      en: Tell the state's river office that crews are out or help is asked for
    tell: [札幌開発建設部]
    again: 24時間
    criteria:
      - when: 出動人員.出動した人 = 水防団員
        source: 第2節第3の2
      - when: 自衛隊・応援の要請.要請先 = 他の水防管理団体
        source: 第2節第3の2
    judgement:
      - ja: 市町村から、水防団・消防の出動や応援の要請などの報告を受けたとき
        en: A municipality reports that its crews are out, that it has asked for help, or the like
  confirm-dam-release:
    name:
      ja: ダムの放流が通報先に伝わったか確かめる
      en: Check that word of the dam release has reached everyone
    tell: [listed]
    again: 0分
    criteria:
      - when: ダム放流.放流の状況 >= 放流予定
        source: 第2節第5
        prompt: true
        notes:
          - {ja: 通報はダムの管理者が行う。, en: The dam's operator makes these calls.}

standby:
  - when: 津波 >= 津波警報
    source: 第2節第3の3

fallback:
  - ja: 一般の電話と北海道総合行政情報ネットワーク
    en: Ordinary phones and the prefecture's network
  - {ja: 防災関係機関の通信網を借りる, en: Other disaster agencies' networks}

# 水防警報の伝達先（第2節第3 別表）。同じ川でも、区間によって開発局と北海道が出す。
rivers:
  - name: 石狩川
    issuer: 開発局
    tell: [札幌市, 江別市, 北広島市, 石狩市, 当別町, 新篠津村, 札幌建設管理部,
      北海道警察本部, 陸上自衛隊 第11旅団, 陸上自衛隊 第7師団,
      陸上自衛隊 第10即応機動連隊]
  - name: 夕張川
    issuer: 開発局
    tell: [江別市, 札幌建設管理部, 北海道警察本部, 陸上自衛隊 第11旅団]
  - name: 千歳川
    issuer: 開発局
    tell: [江別市, 千歳市, 恵庭市, 北広島市, 札幌建設管理部, 北海道警察本部,
      陸上自衛隊 第11旅団, 陸上自衛隊 第7師団]
  - name: 豊平川
    issuer: 開発局
    tell: [札幌市, 江別市, 北広島市, 石狩市, 当別町, 札幌建設管理部, 北海道警察本部,
      陸上自衛隊 第11旅団, 陸上自衛隊 第7師団, 陸上自衛隊 第10即応機動連隊]
  - name: 篠津川
    issuer: 開発局
    tell: [江別市, 当別町, 新篠津村, 札幌建設管理部, 北海道警察本部,
      陸上自衛隊 第11旅団, 陸上自衛隊 第10即応機動連隊]
  - name: 当別川
    issuer: 開発局
    tell: [江別市, 石狩市, 当別町, 新篠津村, 札幌建設管理部, 北海道警察本部,
      陸上自衛隊 第11旅団, 陸上自衛隊 第10即応機動連隊]
  - name: 厚別川
    issuer: 開発局
    tell: [札幌市, 江別市, 北広島市, 札幌建設管理部, 北海道警察本部,
      陸上自衛隊 第11旅団, 陸上自衛隊 第7師団]
  - name: 嶮淵川
    issuer: 開発局
    tell: [千歳市, 札幌建設管理部, 北海道警察本部, 陸上自衛隊 第7師団]
  - name: 幾春別川
    issuer: 開発局
    tell: [江別市, 札幌建設管理部, 北海道警察本部, 陸上自衛隊 第11旅団]
  - name: 須部都川
    issuer: 開発局
    tell: [江別市, 当別町, 新篠津村, 札幌建設管理部, 北海道警察本部,
      陸上自衛隊 第11旅団, 陸上自衛隊 第10即応機動連隊]
  - name: 産化美唄川
    issuer: 開発局
    tell: [新篠津村, 札幌建設管理部, 北海道警察本部, 陸上自衛隊 第11旅団]
  - name: 美唄川
    issuer: 開発局
    tell: [新篠津村, 札幌建設管理部, 北海道警察本部, 陸上自衛隊 第11旅団]
  - name: 旧夕張川
    issuer: 開発局
    tell: [江別市, 千歳市, 札幌建設管理部, 北海道警察本部, 陸上自衛隊 第11旅団,
      陸上自衛隊 第7師団]
  - name: 月寒川
    issuer: 開発局
    tell: [札幌市, 江別市, 札幌建設管理部, 北海道警察本部, 陸上自衛隊 第11旅団]
  - name: 望月寒川
    issuer: 開発局
    tell: [札幌市, 札幌建設管理部, 北海道警察本部, 陸上自衛隊 第11旅団]
  - name: 幌向川
    issuer: 開発局
    tell: [江別市, 新篠津村, 札幌建設管理部, 北海道警察本部, 陸上自衛隊 第11旅団]
  - name: 漁川
    issuer: 開発局
    tell: [千歳市, 恵庭市, 札幌建設管理部, 北海道警察本部, 陸上自衛隊 第7師団]
  - name: 琴似川
    issuer: 北海道
    tell: [札幌市, 北海道警察本部, 陸上自衛隊 第11旅団]
  - name: 琴似発寒川
    issuer: 北海道
    tell: [札幌市, 北海道警察本部, 陸上自衛隊 第11旅団]
  - name: 新川
    issuer: 北海道
    tell: [札幌市, 石狩市, 北海道警察本部, 陸上自衛隊 第11旅団,
      陸上自衛隊 第10即応機動連隊]
  - name: 中の川
    issuer: 北海道
    tell: [札幌市, 北海道警察本部, 陸上自衛隊 第11旅団]
  - name: 月寒川
    issuer: 北海道
    tell: [札幌市, 北海道警察本部, 陸上自衛隊 第11旅団]
  - name: 厚別川
    issuer: 北海道
    tell: [札幌市, 江別市, 北海道警察本部, 陸上自衛隊 第11旅団]
  - name: 精進川
    issuer: 北海道
    tell: [札幌市, 北海道警察本部, 陸上自衛隊 第11旅団]
  - name: 豊平川
    issuer: 北海道
    tell: [札幌市, 北海道警察本部, 陸上自衛隊 第11旅団]
  - name: 望月寒川
    issuer: 北海道
    tell: [札幌市, 北海道警察本部, 陸上自衛隊 第11旅団]
  - name: 野津幌川
    issuer: 北海道
    tell: [札幌市, 江別市, 北広島市, 北海道警察本部, 陸上自衛隊 第11旅団,
      陸上自衛隊 第7師団]
  - name: ママチ川
    issuer: 北海道
    tell: [千歳市, 北海道警察本部, 陸上自衛隊 第7師団]
  - name: 千歳川
    issuer: 北海道
    tell: [千歳市, 北海道警察本部, 陸上自衛隊 第7師団]
  - name: 長都川
    issuer: 北海道
    tell: [千歳市, 北海道警察本部, 陸上自衛隊 第7師団]
  - name: 柏木川
    issuer: 北海道
    tell: [恵庭市, 北海道警察本部, 陸上自衛隊 第7師団]
  - name: 茂漁川
    issuer: 北海道
    tell: [恵庭市, 北海道警察本部, 陸上自衛隊 第7師団]
  - name: 輪厚川
    issuer: 北海道
    tell: [北広島市, 北海道警察本部, 陸上自衛隊 第7師団]
  - name: 当別川
    issuer: 北海道
    tell: [江別市, 石狩市, 当別町, 新篠津村, 北海道警察本部, 陸上自衛隊 第11旅団,
      陸上自衛隊 第10即応機動連隊]
  - name: 幌向川
    issuer: 北海道
    tell: [江別市, 北海道警察本部, 陸上自衛隊 第11旅団]
  - name: 新ママチ川
    issuer: 北海道
    tell: [千歳市, 北海道警察本部, 陸上自衛隊 第7師団]

# ダム操作の通報先（第2節第5の2）。砥山と藻岩は欄が空で、上の欄と同じと読む。
dams:
  - name: 豊平峡ダム
    tell: &toyohira [札幌開発建設部, 札幌河川事務所, 札幌市, 札幌方面南警察署, 札幌市消防局,
      札幌建設管理部, 北海道電力 札幌水力センター, 河川情報センター, 定山渓小学校,
      定山渓中学校, 札幌市水道局 白川浄水場, 定山渓観光協会, ホテル鹿の湯,
      {ja: 異常放流のときは110番, en: '110, if the release is abnormal'}]
  - name: 定山渓ダム
    tell: *toyohira
  - name: 砥山ダム
    tell: *toyohira
  - name: 藻岩ダム
    tell: *toyohira
  - name: 千歳第三ダム
    tell: &chitose [札幌建設管理部 千歳出張所, さけます資源管理センター, 札幌開発建設部,
      千歳川河川事務所, 千歳市, 札幌方面千歳警察署]
  - name: 千歳第四ダム
    tell: *chitose
  - name: 漁川ダム
    tell: [札幌開発建設部, 千歳川河川事務所, 札幌建設管理部 千歳出張所, 恵庭市,
      恵庭市水道部, 札幌方面千歳警察署, 恵庭交番, 恵庭消防署, 石狩東部広域水道企業団,
      王子製紙 千歳第一発電所, 恵庭土地改良区, 恵庭浄水場]
  - name: 当別ダム
    tell: [北海道建設部 維持管理防災課, 札幌建設管理部 治水課, 札幌河川事務所, bureau,
      当別町, 札幌方面北警察署, 札幌管区気象台 地域防災推進課]

# 第3節第1の3。
contacts:
  - id: bureau
    name: {ja: 石狩振興局 危機対策室, en: Ishikari Bureau crisis office}
    phone: 011-204-5818
  - id: observatory
    name:
      ja: 札幌管区気象台 天気相談所
      en: Sapporo Regional Meteorological Office, weather desk
    phone: 011-611-0170
    about:
      ja: 異常現象の通報。地震と火山は 011-611-6125
      en: 'For abnormal signs. Earthquakes and volcanoes: 011-611-6125'
  - {name: 札幌開発建設部, phone: 011-611-0306}
  - {name: 札幌河川事務所, phone: 011-581-3225}
  - {name: 江別河川事務所, phone: 011-382-2358}
  - {name: 千歳川河川事務所, phone: 0123-24-1114}
  - {name: 豊平川ダム統合管理事務所, phone: 011-583-8110}
  - {name: 札幌道路事務所, phone: 011-854-6111, about: 第3工務課は 0133-23-2074}
  - {name: 千歳道路事務所, phone: 0123-23-2191}
  - {name: 札幌北農業事務所, phone: 011-391-0590}
  - {name: 札幌南農業事務所, phone: 011-376-6030}
  - {name: 北海道財務局, phone: 011-709-2311, about: 内線4243}
  - {name: 北海道農政事務所, phone: 011-330-8821}
  - {name: 石狩森林管理署, phone: 011-622-5111}
  - {name: 北海道経済産業局, phone: 011-709-1773}
  - {name: 北海道産業保安監督部, phone: 011-709-2311}
  - {name: 北海道運輸局, phone: 011-290-2711}
  - {name: 東京航空局 新千歳空港事務所, phone: 0123-23-4101}
  - {name: 東京航空局 丘珠空港事務所, phone: 011-781-4161}
  - {name: 小樽海上保安部, phone: 0134-27-6166}
  - {name: 札幌管区気象台 地域防災推進課, phone: 011-611-6149}
  - {name: 北海道総合通信局, phone: 011-709-2311}
  - {name: 札幌中央労働基準監督署, phone: 011-737-1191}
  - {name: 札幌東労働基準監督署, phone: 011-804-5565}
  - {name: 札幌公共職業安定所, phone: 011-562-5990}
  - {name: 札幌東公共職業安定所, phone: 011-853-0106}
  - {name: 札幌北公共職業安定所, phone: 011-743-8617}
  - {name: 陸上自衛隊 第7師団, phone: 0123-23-5131}
  - {name: 陸上自衛隊 第11普通科連隊, phone: 0123-23-5131}
  - {name: 陸上自衛隊 第11旅団, phone: 011-581-3191}
  - {name: 陸上自衛隊 第18普通科連隊, phone: 011-581-3191}
  - {name: 陸上自衛隊 第72戦車連隊, phone: 0123-32-2101}
  - {name: 陸上自衛隊 第10即応機動連隊, phone: 0125-22-2141, about: 内線232}
  - {name: 札幌建設管理部, phone: 011-561-0411}
  - {name: 札幌建設管理部 事業課, phone: 011-662-1161}
  - {name: 札幌建設管理部 千歳出張所, phone: 0123-23-4191}
  - {name: 札幌建設管理部 当別出張所, phone: 0133-23-2220}
  - {name: 石狩振興局 保健行政室, phone: 011-383-2111}
  - {name: 石狩振興局 千歳地域保健室, phone: 0123-23-3175}
  - {name: 中央児童相談所, phone: 011-631-0301}
  - {name: 石狩振興局 石狩地域保健支所, phone: 0133-74-1142}
  - {name: 石狩振興局森林室, phone: 0133-22-2151}
  - {name: 空知総合振興局 森林室, phone: 0126-22-1155}
  - {name: 胆振総合振興局 森林室, phone: 0144-72-5121}
  - {name: 石狩教育局, phone: 011-204-5868}
  - {name: 札幌道税事務所 税務管理部, phone: 011-204-5084}
  - {name: 札幌道税事務所 自動車税部, phone: 011-746-1192}
  - {name: 北海道博物館, phone: 011-898-0456}
  - {name: 札幌高等技術専門学院, phone: 011-781-5541}
  - {name: 北海道警察本部, phone: 011-251-0110}
  - {name: 札幌方面中央警察署, phone: 011-242-0110}
  - {name: 札幌方面東警察署, phone: 011-704-0110}
  - {name: 札幌方面西警察署, phone: 011-666-0110}
  - {name: 札幌方面南警察署, phone: 011-552-0110}
  - {name: 札幌方面北警察署, phone: 011-727-0110}
  - {name: 札幌方面白石警察署, phone: 011-814-0110}
  - {name: 札幌方面豊平警察署, phone: 011-813-0110}
  - {name: 札幌方面厚別警察署, phone: 011-896-0110}
  - {name: 札幌方面手稲警察署, phone: 011-686-0110}
  - {name: 札幌方面江別警察署, phone: 011-382-0110}
  - {name: 札幌方面千歳警察署, phone: 0123-42-0110}
  - {name: 札幌市, phone: 011-211-3062}
  - {name: 江別市, phone: 011-381-1407}
  - {name: 千歳市, phone: 0123-24-0144}
  - {name: 恵庭市, phone: 0123-33-3131}
  - {name: 北広島市, phone: 011-372-3311}
  - {name: 石狩市, phone: 0133-72-3190}
  - {name: 当別町, phone: 0133-23-2330}
  - {name: 新篠津村, phone: 0126-57-2111}
  - {name: 札幌市消防局, phone: 011-215-2080}
  - {name: 江別市消防本部, phone: 011-382-5432}
  - {name: 千歳市消防本部, phone: 0123-23-5312}
  - {name: 恵庭市消防本部, phone: 0123-33-5191}
  - {name: 北広島市消防本部, phone: 011-373-3106}
  - {name: 石狩北部地区消防事務組合消防本部, phone: 0133-74-5375}
  - {name: 石狩町村会, phone: 011-261-6510}
  - {name: 北海道消防協会 札幌地方支部, phone: 011-215-2020}
  - {name: 日本銀行札幌支店, phone: 011-241-5231}
  - {name: 日本郵便(株) 札幌中央郵便局, phone: 011-748-2313}
  - {name: 北海道旅客鉄道(株), phone: 011-700-5794}
  - {name: 日本貨物鉄道(株) 北海道支社, phone: 050-2017-4372}
  - {name: 東日本高速道路(株) 北海道支社 北広島管理事務所, phone: 011-376-2126}
  - {name: 東日本高速道路(株) 北海道支社 札幌管理事務所, phone: 011-598-8029}
  - {name: 日本通運(株) 札幌支店, phone: 011-738-0030}
  - {name: 北海道電力ネットワーク(株) 道央統括支店, phone: 011-251-4567}
  - {name: 日本赤十字社 北海道支部, phone: 011-231-7126}
  - {name: 北海道赤十字血液センター, phone: 011-613-6652}
  - {name: 東日本電信電話(株) 北海道事業部, phone: 011-212-4466}
  - {name: (株)NTTドコモ 北海道支社, phone: 011-242-1961}
  - {name: KDDI(株), phone: 011-223-2826}
  - {name: ソフトバンク(株), phone: 011-272-2388}
  - {name: 北海道ガス(株) 本社, phone: 011-792-8320}
  - {name: 旭川ガス(株) 江別支社, phone: 011-382-4211}
  - {name: 日本放送協会 札幌放送局, phone: 011-221-5097}
  - {name: 北海道テレビ放送(株), phone: 011-205-7676}
  - {name: 北海道文化放送(株), phone: 011-214-5321}
  - {name: (株)テレビ北海道, phone: 011-232-7160}
  - {name: (株)エフエム北海道, phone: 011-241-0844, about: 土日は 011-232-8438}
  - {name: (株)エフエムノースウェーブ, phone: 011-707-6505}
  - {name: (株)STVラジオ, phone: 011-272-8354}
  - {name: (一社) 札幌市医師会, phone: 011-611-4181}
  - {name: (一社) 江別医師会, phone: 011-383-2136}
  - {name: (一社) 千歳医師会, phone: 0123-24-3549}
  - {name: (一社) 恵庭市医師会, phone: 0123-37-5236}
  - {name: (一社) 北広島医師会, phone: 011-373-6344}
  - {name: (一社) 石狩医師会, phone: 0133-77-5588}
  - {name: (一社) 札幌歯科医師会, phone: 011-511-1543}
  - {name: (一社) 千歳歯科医師会, phone: 0123-33-0192}
  - {name: 北海道土地改良事業団体連合会, phone: 011-221-2292}
  - {name: (一社)札幌地区トラック協会, phone: 011-751-4231}
  - {name: (一社) 北海道バス協会, phone: 011-621-4161}
  - {name: (一社) 北海道警備業協会, phone: 011-242-8800}
  - {name: (一社) 札幌建設業協会, phone: 011-261-6182}

# 警報・注意報の基準。all の大雪は石狩中部・南部の値で、北部の3市町村は自分の欄で上書きする。
# 札幌管区気象台での風速の目安は、どれもここの値より 2 m/s 高い。
towns:
  all:
    weather:
      source: 第2節第1の2、第8（令和6年5月23日現在）
      criteria:
        暴風:
          注意報: 平均風速 >= 13
          警報: 平均風速 >= 18
        暴風雪:
          注意報: 平均風速 >= 11 かつ 雪による視程障害
          警報: 平均風速 >= 16 かつ 雪による視程障害
        大雪:
          注意報:
            - 12時間降雪量 >= 20
            - 山間部の12時間降雪量 >= 30
          警報:
            - 6時間降雪量 >= 30
            - 12時間降雪量 >= 40
            - 山間部の12時間降雪量 >= 50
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
            - when: 平均風速 >= 13
              prompt: true
              notes:
                - ja: 雨や雪の降り方によっては通報されない（第2節第8）。
                  en: It may not be reported while rain or snow falls.
  札幌市:
    weather:
      source: 第2節第1の2（令和6年5月23日現在）
      criteria:
        大雨:
          注意報: 表面雨量指数 >= 8
          警報: 表面雨量指数 >= 13
        土砂災害:
          注意報: 土壌雨量指数 >= 94
          警報: 土壌雨量指数 >= 130
        洪水:
          注意報:
            - 琴似川の流域雨量指数 >= 8
            - 茨戸川の流域雨量指数 >= 12
            - 発寒川の流域雨量指数 >= 6.1
            - 軽川の流域雨量指数 >= 4.9
            - 旧中の川の流域雨量指数 >= 3.8
            - 琴似発寒川の流域雨量指数 >= 12
            - 伏籠川の流域雨量指数 >= 11.6
            - 篠路新川の流域雨量指数 >= 4.9
            - 旧琴似川の流域雨量指数 >= 4.2
            - 創成川の流域雨量指数 >= 8.4
            - 中の川の流域雨量指数 >= 8
            - 左股川の流域雨量指数 >= 8.1
            - 厚別川の流域雨量指数 >= 22.8
            - 野津幌川の流域雨量指数 >= 12
            - 小野津幌川の流域雨量指数 >= 7
            - 三里川の流域雨量指数 >= 4.9
            - 月寒川の流域雨量指数 >= 14
            - ラウネナイ川の流域雨量指数 >= 6.4
            - 精進川の流域雨量指数 >= 8.2
            - 真駒内川の流域雨量指数 >= 15.2
            - 望月寒川の流域雨量指数 >= 10.2
            - 中の沢川の流域雨量指数 >= 6
            - 穴の川の流域雨量指数 >= 7.2
            - オカバルシ川の流域雨量指数 >= 7.6
            - 簾舞川の流域雨量指数 >= 10
            - 星置川の流域雨量指数 >= 7.3
            - 豊平川の流域雨量指数 >= 30.7
            - 表面雨量指数 >= 5 かつ 軽川の流域雨量指数 >= 4.9
            - 表面雨量指数 >= 5 かつ 琴似発寒川の流域雨量指数 >= 12
            - 表面雨量指数 >= 5 かつ 伏籠川の流域雨量指数 >= 8
            - 表面雨量指数 >= 6 かつ 篠路新川の流域雨量指数 >= 3.9
            - 表面雨量指数 >= 6 かつ 旧琴似川の流域雨量指数 >= 3.4
            - 表面雨量指数 >= 5 かつ 創成川の流域雨量指数 >= 8.4
            - 表面雨量指数 >= 5 かつ 野津幌川の流域雨量指数 >= 12
            - 表面雨量指数 >= 5 かつ 三里川の流域雨量指数 >= 4.7
            - 表面雨量指数 >= 5 かつ 月寒川の流域雨量指数 >= 10
            - 表面雨量指数 >= 6 かつ 精進川の流域雨量指数 >= 6.6
            - 表面雨量指数 >= 7 かつ 中の沢川の流域雨量指数 >= 6
            - 表面雨量指数 >= 5 かつ 簾舞川の流域雨量指数 >= 9.4
          警報:
            - 琴似川の流域雨量指数 >= 10
            - 茨戸川の流域雨量指数 >= 15
            - 発寒川の流域雨量指数 >= 7.7
            - 軽川の流域雨量指数 >= 6.3
            - 旧中の川の流域雨量指数 >= 4.7
            - 琴似発寒川の流域雨量指数 >= 15
            - 伏籠川の流域雨量指数 >= 14.5
            - 篠路新川の流域雨量指数 >= 6.2
            - 旧琴似川の流域雨量指数 >= 5.3
            - 創成川の流域雨量指数 >= 10.6
            - 中の川の流域雨量指数 >= 10.1
            - 左股川の流域雨量指数 >= 10.2
            - 厚別川の流域雨量指数 >= 28.5
            - 野津幌川の流域雨量指数 >= 15.1
            - 小野津幌川の流域雨量指数 >= 8.8
            - 三里川の流域雨量指数 >= 9.8
            - 月寒川の流域雨量指数 >= 17.5
            - ラウネナイ川の流域雨量指数 >= 8
            - 精進川の流域雨量指数 >= 10.3
            - 真駒内川の流域雨量指数 >= 19
            - 望月寒川の流域雨量指数 >= 12.8
            - 中の沢川の流域雨量指数 >= 7.5
            - 穴の川の流域雨量指数 >= 9.1
            - オカバルシ川の流域雨量指数 >= 9.5
            - 簾舞川の流域雨量指数 >= 12.5
            - 星置川の流域雨量指数 >= 9.2
            - 豊平川の流域雨量指数 >= 38.4
  江別市:
    weather:
      source: 第2節第1の2（令和6年5月23日現在）
      criteria:
        大雨:
          注意報: 表面雨量指数 >= 7
          警報: 表面雨量指数 >= 12
        土砂災害:
          注意報: 土壌雨量指数 >= 95
          警報: 土壌雨量指数 >= 131
        洪水:
          注意報:
            - 早苗別川の流域雨量指数 >= 5.2
            - 野津幌川の流域雨量指数 >= 13.5
            - 幌向川の流域雨量指数 >= 21.3
            - 厚別川の流域雨量指数 >= 27.1
            - 表面雨量指数 >= 7 かつ 早苗別川の流域雨量指数 >= 4.4
          警報:
            - 早苗別川の流域雨量指数 >= 6.6
            - 野津幌川の流域雨量指数 >= 16.9
            - 幌向川の流域雨量指数 >= 26.7
            - 厚別川の流域雨量指数 >= 33.9
  千歳市:
    weather:
      source: 第2節第1の2（令和6年5月23日現在）
      criteria:
        大雨:
          注意報: 表面雨量指数 >= 9
          警報: 表面雨量指数 >= 14
        土砂災害:
          注意報: 土壌雨量指数 >= 74
          警報: 土壌雨量指数 >= 102
        洪水:
          注意報:
            - 嶮淵川の流域雨量指数 >= 10.8
            - 長都川の流域雨量指数 >= 6.5
            - 勇舞川の流域雨量指数 >= 7.4
            - ママチ川の流域雨量指数 >= 16
            - 新ママチ川の流域雨量指数 >= 15.1
            - 千歳川の流域雨量指数 >= 35.9
          警報:
            - 嶮淵川の流域雨量指数 >= 13.6
            - 長都川の流域雨量指数 >= 8.2
            - 勇舞川の流域雨量指数 >= 9.3
            - ママチ川の流域雨量指数 >= 20
            - 新ママチ川の流域雨量指数 >= 18.9
            - 千歳川の流域雨量指数 >= 44.9
  恵庭市:
    weather:
      source: 第2節第1の2（令和6年5月23日現在）
      criteria:
        大雨:
          注意報: 表面雨量指数 >= 9
          警報: 表面雨量指数 >= 14
        土砂災害:
          注意報: 土壌雨量指数 >= 96
          警報: 土壌雨量指数 >= 132
        洪水:
          注意報:
            - 島松川の流域雨量指数 >= 18.1
            - 柏木川の流域雨量指数 >= 10.9
            - 漁川の流域雨量指数 >= 19.3
            - 茂漁川の流域雨量指数 >= 4.4
          警報:
            - 島松川の流域雨量指数 >= 22.7
            - 柏木川の流域雨量指数 >= 13.7
            - 漁川の流域雨量指数 >= 36.4
            - 茂漁川の流域雨量指数 >= 5.6
  北広島市:
    weather:
      source: 第2節第1の2（令和6年5月23日現在）
      criteria:
        大雨:
          注意報: 表面雨量指数 >= 7
          警報: 表面雨量指数 >= 14
        土砂災害:
          注意報: 土壌雨量指数 >= 94
          警報: 土壌雨量指数 >= 130
        洪水:
          注意報:
            - 音江別川の流域雨量指数 >= 6
            - 裏の沢川の流域雨量指数 >= 3.3
            - 輪厚川の流域雨量指数 >= 8.3
            - 島松川の流域雨量指数 >= 18
            - 野津幌川の流域雨量指数 >= 8.7
          警報:
            - 音江別川の流域雨量指数 >= 7.6
            - 裏の沢川の流域雨量指数 >= 4.2
            - 輪厚川の流域雨量指数 >= 10.4
            - 島松川の流域雨量指数 >= 22.5
            - 野津幌川の流域雨量指数 >= 10.9
  石狩市:
    weather:
      source: 第2節第1の2（令和6年5月23日現在）
      criteria:
        大雨:
          注意報: 表面雨量指数 >= 7
          警報: 表面雨量指数 >= 14
        土砂災害:
          注意報: 土壌雨量指数 >= 72
          警報: 土壌雨量指数 >= 99
        洪水:
          注意報:
            - 旧知津狩川の流域雨量指数 >= 7.1
            - 知津狩川の流域雨量指数 >= 1.1
            - 茨戸川の流域雨量指数 >= 12.2
            - 発寒川の流域雨量指数 >= 4.9
            - 幌川の流域雨量指数 >= 11.5
            - 群別川の流域雨量指数 >= 10
            - 浜益川の流域雨量指数 >= 13.6
            - 濃昼川の流域雨量指数 >= 8.6
            - 厚田川の流域雨量指数 >= 19.8
            - 望来川の流域雨量指数 >= 10.4
            - 正利冠川の流域雨量指数 >= 4.6
            - 表面雨量指数 >= 5 かつ 幌川の流域雨量指数 >= 11.5
            - 表面雨量指数 >= 5 かつ 群別川の流域雨量指数 >= 9.2
            - 表面雨量指数 >= 5 かつ 浜益川の流域雨量指数 >= 13.6
            - 表面雨量指数 >= 5 かつ 厚田川の流域雨量指数 >= 18.6
          警報:
            - 旧知津狩川の流域雨量指数 >= 8.9
            - 知津狩川の流域雨量指数 >= 1.4
            - 茨戸川の流域雨量指数 >= 15.3
            - 発寒川の流域雨量指数 >= 6.2
            - 幌川の流域雨量指数 >= 14.7
            - 群別川の流域雨量指数 >= 12.6
            - 浜益川の流域雨量指数 >= 17
            - 濃昼川の流域雨量指数 >= 10.8
            - 厚田川の流域雨量指数 >= 24.8
            - 望来川の流域雨量指数 >= 13.1
            - 正利冠川の流域雨量指数 >= 5.7
            - 表面雨量指数 >= 5 かつ 厚田川の流域雨量指数 >= 20.7
            - 表面雨量指数 >= 5 かつ 浜益川の流域雨量指数 >= 16.7
        暴風:
          注意報:
            - 平均風速 >= 13
            - 海上の平均風速 >= 15
          警報:
            - 平均風速 >= 18
            - 海上の平均風速 >= 25
        暴風雪:
          注意報:
            - 平均風速 >= 11 かつ 雪による視程障害
            - 海上の平均風速 >= 15 かつ 雪による視程障害
          警報:
            - 平均風速 >= 16 かつ 雪による視程障害
            - 海上の平均風速 >= 25 かつ 雪による視程障害
        波浪:
          注意報: 有義波高 >= 3.0
          警報: 有義波高 >= 6.0
        高潮:
          注意報:
            when: 潮位 >= 1.0
            notes:
              - ja: この潮位は2026年5月より前の基準の値。現在の基準を確かめること。
                en: This tide figure dates from before May 2026. Check the present one.
          警報:
            when: 潮位 >= 1.4
            notes:
              - ja: この潮位は2026年5月より前の基準の値。現在の基準を確かめること。
                en: This tide figure dates from before May 2026. Check the present one.
        濃霧:
          注意報:
            - 視程 <= 200
            - 海上の視程 <= 500
        着氷:
          注意報: 水温 <= 4 かつ 気温 <= -5 かつ (平均風速 >= 8 または 海上の平均風速 >= 8)
        大雪:
          注意報: 12時間降雪量 >= 30
          警報: 12時間降雪量 >= 50
  当別町:
    weather:
      source: 第2節第1の2（令和6年5月23日現在）
      criteria:
        大雨:
          注意報: 表面雨量指数 >= 9
          警報: 表面雨量指数 >= 14
        土砂災害:
          注意報: 土壌雨量指数 >= 97
          警報: 土壌雨量指数 >= 134
        洪水:
          注意報:
            - 当別川の流域雨量指数 >= 27.4
            - 材木川の流域雨量指数 >= 6.7
          警報:
            - 当別川の流域雨量指数 >= 34.3
            - 材木川の流域雨量指数 >= 8.4
        大雪:
          注意報: 12時間降雪量 >= 30
          警報: 12時間降雪量 >= 50
  新篠津村:
    weather:
      source: 第2節第1の2（令和6年5月23日現在）
      criteria:
        大雨:
          注意報: 表面雨量指数 >= 9
          警報: 表面雨量指数 >= 12
        土砂災害:
          注意報: 土壌雨量指数 >= 110
        洪水:
          注意報: 篠津川の流域雨量指数 >= 4.4
          警報: 篠津川の流域雨量指数 >= 5.6
        大雪:
          注意報: 12時間降雪量 >= 30
          警報: 12時間降雪量 >= 50
