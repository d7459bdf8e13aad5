# A lab profile. This lab does not exist: copy the folder and put in your own particulars.
name: {zh: 示例计量测试所, en: Example Metrology Laboratory}
logo: logo.svg
authorisation: DEMO-0001
address: {zh: 示例市示例路 1 号, en: "1 Example Road, Example City"}
postcode: "000000"
phone: 000-00000000
email: lab@example.org
statements:
  - {zh: 结果仅对所列器具有效。未经本实验室书面同意，不得部分复制。, en: "The results apply only to the instrument named. Reproduce this document only in full, unless the laboratory agrees in writing."}
