/**
 * The names that namespaces have on every wiki or on the larger ones, in lower case and with underscores. A dump's
 * header gives one name for each namespace and none of its aliases, and a piece of a dump has no header at all.
 */
const namespacesIn = (text: string): string[] => text.trim().split(/\s+/);

/** Every wiki knows the English names of the built-in namespaces, whatever its language. */
export const CANONICAL_NAMESPACES: ReadonlySet<string> = new Set([
  ...namespacesIn('media special talk wp wt'),
  ...namespacesIn('user project file image mediawiki template help category module').flatMap((name) => [
    name,
    `${name}_talk`,
  ]),
]);

/** One paragraph each for categories, files, templates, users, talk pages, and help and special pages. */
export const TRANSLATED_NAMESPACES: ReadonlySet<string> = new Set(
  namespacesIn(`
    kategorie catégorie categoría categoria categorie kategoria kategori kategorija kategória kategooria kategorio
    luokka flokkur rummad thể_loại категория категорія катэгорыя категорија κατηγορία קטגוריה تصنيف رده زمرہ श्रेणी
    বিষয়শ্রেণী பகுப்பு หมวดหมู่ կատեգորիա კატეგორია 분류 カテゴリ 分类 分類

    datei bild fichier archivo imagen ficheiro arquivo imagem immagine fitxer imatge bestand afbeelding plik grafika
    fil bilde billede soubor súbor obrázok fájl kép tiedosto kuva dosya resim fișier fişier imagine datoteka slika
    attēls vaizdas pilt dosiero berkas gambar tập_tin hình файл изображение зображення выява картинка датотека слика
    αρχείο εικόνα קובץ תמונה ملف صورة پرونده تصویر चित्र ไฟล์ 파일 그림 ファイル 画像 文件 檔案 档案 图像 圖像 图片 圖片

    vorlage modèle plantilla predefinição sjabloon szablon mall mal skabelon šablona šablóna šablon sablon şablon
    malline veidne šablonas ŝablono templat bản_mẫu шаблон πρότυπο תבנית قالب الگو साँचा แม่แบบ 틀 テンプレート 模板 样板 樣板

    benutzer benutzerin utilisateur utilisatrice usuario usuaria usuário usuária utilizador utilizadora utente usuari
    gebruiker wikipedysta wikipedystka użytkownik användare bruker bruger käyttäjä wikipedista uživatel szerkesztő
    kullanıcı utilizator korisnik suradnik lietotājs dalībnieks pengguna участник участница користувач користувачка
    потребител корисник χρήστης משתמש משתמשת مستخدم مستخدمة کاربر 사용자 利用者 用户 用戶 使用者

    diskussion discussion discusión discussão discussione overleg dyskusja diskusjon diskuse diskusija keskustelu
    razgovor benutzer_diskussion benutzerin_diskussion discussion_utilisateur discussion_utilisatrice обсуждение
    обговорення разговор обсуждение_участника обсуждение_участницы שיחה نقاش بحث 토론 ノート 讨论 討論 对话 對話 用户讨论
    用戶討論 使用者討論 用户对话 用戶對話 模板讨论 模板討論 分类讨论 分類討論

    hilfe aide ayuda ajuda aiuto pomoc hjälp справка довідка помоћ pomoć ヘルプ 帮助 幫助 使用說明 spezial spécial especial
    speciale speciaal specjalna posebno служебная посебно 特別 特殊 媒体 媒體 媒体文件 媒體檔案 模块 模組 主题 主題 草稿 专题 專題
    wikipédia википедия вп вікіпедія википедија 维基百科 維基百科
  `),
);
