using MetaSync.Core.Text;

namespace MetaSync.Testing.Manga;

/// <summary>
/// Real series, written down by a model from memory and checked against no database. A row is: romaji, English,
/// native and Russian title, author, first year, and the final volumes and chapters of one that has ended.
/// </summary>
public static class KnownManga
{
    public static IReadOnlyList<FakeWork> Manga { get; } =
        Read(
            """
            Shingeki no Kyojin|Attack on Titan|進撃の巨人|Атака титанов|Hajime Isayama|2009|34|139
            Planetes||プラネテス|Странники|Makoto Yukimura|1999|4|26
            ONE PIECE|One Piece|ワンピース|Большой куш|Eiichirou Oda|1997||
            NARUTO|Naruto|NARUTO -ナルト-|Наруто|Masashi Kishimoto|1999|72|700
            BLEACH|Bleach|ブリーチ|Блич|Tite Kubo|2001|74|686
            Berserk||ベルセルク|Берсерк|Kentarou Miura|1989||
            Chainsaw Man||チェンソーマン|Человек-бензопила|Tatsuki Fujimoto|2018||
            Kimetsu no Yaiba|Demon Slayer|鬼滅の刃|Клинок, рассекающий демонов|Koyoharu Gotouge|2016|23|205
            Jujutsu Kaisen||呪術廻戦|Магическая битва|Gege Akutami|2018|30|271
            Boku no Hero Academia|My Hero Academia|僕のヒーローアカデミア|Моя геройская академия|Kouhei Horikoshi|2014|42|430
            Hagane no Renkinjutsushi|Fullmetal Alchemist|鋼の錬金術師|Стальной алхимик|Hiromu Arakawa|2001|27|108
            DEATH NOTE|Death Note|デスノート|Тетрадь смерти|Tsugumi Ooba|2003|12|108
            HUNTER×HUNTER|Hunter x Hunter|ハンター×ハンター|Охотник × Охотник|Yoshihiro Togashi|1998||
            SPY×FAMILY||スパイファミリー|Семья шпиона|Tatsuya Endou|2019||
            Sousou no Frieren|Frieren: Beyond Journey’s End|葬送のフリーレン|Провожающая Фрирен|Kanehito Yamada|2020||
            Toukyou Ghoul|Tokyo Ghoul|東京喰種|Токийский гуль|Sui Ishida|2011|14|143
            Toukyou Ghoul:re|Tokyo Ghoul:re|東京喰種:re|Токийский гуль: Перерождение|Sui Ishida|2014|16|179
            Vinland Saga||ヴィンランド・サガ|Сага о Винланде|Makoto Yukimura|2005|29|220
            Vagabond||バガボンド|Бродяга|Takehiko Inoue|1998||
            SLAM DUNK|Slam Dunk|スラムダンク|Слэм-данк|Takehiko Inoue|1990|31|276
            Haikyuu!!|Haikyu!!|ハイキュー!!|Волейбол!!|Haruichi Furudate|2012|45|402
            Oyasumi Punpun|Goodnight Punpun|おやすみプンプン|Спокойной ночи, Пунпун|Inio Asano|2007|13|147
            20 Seiki Shounen|20th Century Boys|20世紀少年|Мальчишки двадцатого века|Naoki Urasawa|1999|22|249
            21 Seiki Shounen|21st Century Boys|21世紀少年||Naoki Urasawa|2006|2|16
            PLUTO|Pluto|プルートウ|Плутон|Naoki Urasawa|2003|8|65
            Mob Psycho 100||モブサイコ100|Моб Психо 100|ONE|2012|16|101
            Kaijuu 8-gou|Kaiju No. 8|怪獣8号|Кайдзю номер восемь|Naoya Matsumoto|2020|16|129
            Eyeshield 21||アイシールド21||Riichirou Inagaki|2002|37|333
            Dr. STONE|Dr. Stone|ドクターストーン|Доктор Стоун|Riichirou Inagaki|2017|27|232
            Yotsuba to!|Yotsuba&!|よつばと!|Ёцуба!|Kiyohiko Azuma|2003||
            Azumanga Daiou|Azumanga Daioh|あずまんが大王|Адзуманга|Kiyohiko Azuma|1999|4|69
            Yakusoku no Neverland|The Promised Neverland|約束のネバーランド|Обещанная страна грёз|Kaiu Shirai|2016|20|181
            Dungeon Meshi|Delicious in Dungeon|ダンジョン飯|Подземелье вкусностей|Ryouko Kui|2014|14|97
            Tongari Boushi no Atelier|Witch Hat Atelier|とんがり帽子のアトリエ|Ателье колдовских колпаков|Kamome Shirahama|2016||
            Houseki no Kuni|Land of the Lustrous|宝石の国|Страна самоцветов|Haruko Ichikawa|2012|13|108
            Koe no Katachi|A Silent Voice|聲の形|Форма голоса|Yoshitoki Ooima|2013|7|62
            Fumetsu no Anata e|To Your Eternity|不滅のあなたへ|Для тебя, Бессмертный|Yoshitoki Ooima|2016||
            3-gatsu no Lion|March Comes in Like a Lion|3月のライオン|Мартовский лев|Chica Umino|2007||
            Hachimitsu to Clover|Honey and Clover|ハチミツとクローバー|Мёд и клевер|Chica Umino|2000|10|64
            Fruits Basket||フルーツバスケット|Корзинка фруктов|Natsuki Takaya|1998|23|136
            Fruits Basket another|Fruits Basket Another|フルーツバスケットanother||Natsuki Takaya|2015|4|13
            NANA|Nana|NANA -ナナ-|Нана|Ai Yazawa|2000||
            Bishoujo Senshi Sailor Moon|Sailor Moon|美少女戦士セーラームーン|Сейлор Мун|Naoko Takeuchi|1991|18|60
            Ranma 1/2|Ranma ½|らんま1/2||Rumiko Takahashi|1987|38|407
            Inuyasha||犬夜叉|Инуяша|Rumiko Takahashi|1996|56|558
            Dragon Ball||ドラゴンボール|Драконий жемчуг|Akira Toriyama|1984|42|519
            Dragon Ball Super||ドラゴンボール超|Драконий жемчуг Супер|Akira Toriyama|2015||
            Yuu☆Yuu☆Hakusho|YuYu Hakusho|幽☆遊☆白書||Yoshihiro Togashi|1990|19|175
            Rurouni Kenshin||るろうに剣心|Бродяга Кэнсин|Nobuhiro Watsuki|1994|28|255
            Kiseijuu|Parasyte|寄生獣|Паразит|Hitoshi Iwaaki|1988|10|64
            AKIRA|Akira|アキラ|Акира|Katsuhiro Ootomo|1982|6|120
            Koukaku Kidoutai|The Ghost in the Shell|攻殻機動隊|Призрак в доспехах|Shirow Masamune|1989|1|11
            BLAME!|Blame!|ブラム!||Tsutomu Nihei|1997|10|65
            Sidonia no Kishi|Knights of Sidonia|シドニアの騎士|Рыцари Сидонии|Tsutomu Nihei|2009|15|78
            Uzumaki||うずまき|Спираль|Junji Itou|1998|3|19
            Dorohedoro||ドロヘドロ|Дорохедоро|Q Hayashida|2000|23|167
            Golden Kamuy||ゴールデンカムイ|Золотое божество|Satoru Noda|2014|31|314
            Mushishi||蟲師|Мастер Муси|Yuki Urushibara|1999|10|50
            Otoyomegatari|A Bride's Story|乙嫁語り|Истории невест|Kaoru Mori|2008||
            Shoujo Shuumatsu Ryokou|Girls' Last Tour|少女終末旅行|Последнее путешествие девочек|Tsukumizu|2014|6|47
            Kaguya-sama wa Kokurasetai|Kaguya-sama: Love Is War|かぐや様は告らせたい|Госпожа Кагуя|Aka Akasaka|2015|28|281
            Komi-san wa, Komyushou desu.|Komi Can't Communicate|古見さんは、コミュ症です。||Tomohito Oda|2016|37|500
            Wotaku ni Koi wa Muzukashii|Wotakoi: Love Is Hard for Otaku|ヲタクに恋は難しい||Fujita|2014|11|86
            Sono Bisque Doll wa Koi wo Suru|My Dress-Up Darling|その着せ替え人形は恋をする||Shinichi Fukuda|2018|15|115
            Shigatsu wa Kimi no Uso|Your Lie in April|四月は君の嘘|Твоя апрельская ложь|Naoshi Arakawa|2011|11|44
            Go-toubun no Hanayome|The Quintessential Quintuplets|五等分の花嫁|Пять невест|Negi Haruba|2017|14|122
            Ansatsu Kyoushitsu|Assassination Classroom|暗殺教室|Класс убийц|Yuusei Matsui|2012|21|180
            Shokugeki no Souma|Food Wars!|食戟のソーマ|Повар-боец Сома|Yuuto Tsukuda|2012|36|315
            Nanatsu no Taizai|The Seven Deadly Sins|七つの大罪|Семь смертных грехов|Nakaba Suzuki|2012|41|346
            Enen no Shouboutai|Fire Force|炎炎ノ消防隊|Пламенная бригада пожарных|Atsushi Ookubo|2015|34|304
            Soul Eater||ソウルイーター|Пожиратель душ|Atsushi Ookubo|2004|25|113
            Soul Eater Not!||ソウルイーターノット!||Atsushi Ookubo|2011|5|42
            Bungou Stray Dogs|Bungo Stray Dogs|文豪ストレイドッグス|Проза бродячих псов|Kafka Asagiri|2012||
            Kuroshitsuji|Black Butler|黒執事|Тёмный дворецкий|Yana Toboso|2006||
            Mahoutsukai no Yome|The Ancient Magus' Bride|魔法使いの嫁|Невеста чародея|Kore Yamazaki|2013||
            Natsume Yuujinchou|Natsume's Book of Friends|夏目友人帳|Тетрадь дружбы Нацумэ|Yuki Midorikawa|2003||
            Uchuu Kyoudai|Space Brothers|宇宙兄弟|Космические братья|Chuuya Koyama|2007||
            Dandadan||ダンダダン|Дандадан|Yukinobu Tatsu|2021||
            Blue Period||ブルーピリオド|Голубой период|Tsubasa Yamaguchi|2017||
            Blue Lock||ブルーロック|Синяя тюрьма|Muneyuki Kaneshiro|2018||
            Made in Abyss||メイドインアビス|Созданный в Бездне|Akihito Tsukushi|2012||
            Na Honjaman Level Up|Solo Leveling|나 혼자만 레벨업|Поднятие уровня в одиночку|Chugong|2018|14|200
            Sin-ui Tap|Tower of God|신의 탑|Башня Бога|SIU|2010||
            Noblesse||노블레스|Дворянство|Jeho Son|2007||544
            Yeosin-gangnim|True Beauty|여신강림|Истинная красота|Yaongyi|2018||257
            Cheese in the Trap||치즈인더트랩|Сыр в мышеловке|Soonkki|2010||301
            Oemojisangjuui|Lookism|외모지상주의|Лукизм|Taejun Pak|2014||
            Ookami to Koushinryou|Spice & Wolf|狼と香辛料|Волчица и пряности|Isuna Hasekura|2007|16|100
            Overlord||オーバーロード|Повелитель|Kugane Maruyama|2014|19|91
            Kusuriya no Hitorigoto|The Apothecary Diaries|薬屋のひとりごと|Монолог фармацевта|Natsu Hyuuga|2017||
            Goblin Slayer||ゴブリンスレイヤー|Убийца гоблинов|Kumo Kagyuu|2016||
            NHK ni Youkoso!|Welcome to the N.H.K.|NHKにようこそ!||Tatsuhiko Takimoto|2003|8|40
            All You Need Is Kill||オール・ユー・ニード・イズ・キル|Грань будущего|Hiroshi Sakurazaka|2014|2|17
            """
        );

    /// <summary>Each has the titles of the manga that was drawn from it.</summary>
    public static IReadOnlyList<FakeWork> Novels { get; } =
    [
        NovelOf("Spice & Wolf", 2006),
        NovelOf("Overlord", 2012),
        NovelOf("The Apothecary Diaries", 2014),
        NovelOf("Goblin Slayer", 2016),
        NovelOf("Welcome to the N.H.K.", 2002, volumes: 1),
        NovelOf("All You Need Is Kill", 2004, volumes: 1),
    ];

    /// <summary>Pairs of different works that have one title.</summary>
    public static IReadOnlyList<FakeWork> Namesakes { get; } =
        Read(
            """
            Orange||オレンジ||Ichigo Takano|2012|7|38
            Orange||オレンジ||Tatsuki Nouda|2001|13|119
            Doubt||ダウト||Yoshiki Tonogai|2007|4|20
            Doubt!!||ダウト!!||Kaneyoshi Izumi|2000|6|30
            Clover||クローバー||CLAMP|1997|4|22
            Clover||クローバー||Tetsuhiro Hirakawa|2007|43|388
            Noise||ノイズ||Tsutomu Nihei|2000|1|8
            Noise||ノイズ||Tetsuya Tsutsui|2017|3|22
            """
        );

    public static FakeWork Find(string title) => Manga.First(work => work.Titles.Contains(title));

    private static FakeWork NovelOf(string title, int year, int? volumes = null) =>
        Find(title) with
        {
            Kind = WorkKind.Novel,
            Year = year,
            Volumes = volumes,
            Chapters = volumes * 10,
        };

    private static List<FakeWork> Read(string table) =>
        [.. table.ReplaceLineEndings("\n").Split('\n').Select(row => Work(row.Split('|')))];

    private static FakeWork Work(string[] row) =>
        new(row[0], row[4], row[5].AsInteger().GetValueOrDefault())
        {
            English = row[1] is "" ? null : row[1],
            Native = row[2],
            Synonyms = row[3] is "" ? [] : [row[3]],
            Volumes = row[6].AsInteger(),
            Chapters = row[7].AsInteger(),
        };
}
