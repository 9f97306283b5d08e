// A loader. The app is in English, so React Aria's own few words are not sent in thirty other languages.
module.exports = () => 'export default undefined;';
